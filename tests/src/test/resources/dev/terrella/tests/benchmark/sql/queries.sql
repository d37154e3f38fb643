-- Twelve analytic queries on made-up trips, with real countries as zones and real islands and lakes
-- as places. Each is named in a comment. The first text is for Terrella, and for PostGIS too unless
-- one follows "-- PostGIS". The peers also have the zones cut into small parts. H2GIS is planar: it
-- has no metres but between two points, and so no text for some.

-- A radius search
SELECT id, ST_Distance(geom, ST_Point(2.35, 48.85)::geography) AS metres
FROM trips WHERE ST_DWithin(geom, ST_Point(2.35, 48.85)::geography, 50000)
ORDER BY metres, id LIMIT 100;
-- H2GIS
SELECT id, ST_DistanceSphere(geom, 'SRID=4326;POINT(2.35 48.85)') AS metres
FROM trips WHERE geom && ST_MakeEnvelope(1.65, 48.39, 3.05, 49.31, 4326)
  AND ST_DistanceSphere(geom, 'SRID=4326;POINT(2.35 48.85)') <= 50000
ORDER BY metres, id LIMIT 100;

-- A count in a zone
SELECT count(*) FROM trips WHERE ST_Intersects((SELECT geom FROM zones WHERE name = 'Poland'), geom);
-- PostGIS
SELECT count(*) FROM parts z JOIN trips t ON ST_Intersects(z.geom, t.geom) WHERE z.name = 'Poland';
-- H2GIS
SELECT count(*) FROM parts z JOIN trips t ON t.geom && z.geom AND ST_Intersects(z.geom, t.geom)
WHERE z.name = 'Poland';

-- Monthly statistics near a place
SELECT date_trunc('month', started) AS began, count(*), avg(km), avg(fare)
FROM trips WHERE ST_DWithin(geom, 'POLYGON((8 45, 10 45, 10 47, 8 47, 8 45))'::geography, 5000)
GROUP BY began ORDER BY began;

-- Zones of the top trips
SELECT z.name, count(*)
FROM zones z JOIN (SELECT geom FROM trips ORDER BY tip DESC, id LIMIT 1000) t ON ST_Intersects(z.geom, t.geom)
GROUP BY z.name ORDER BY 2 DESC, 1 LIMIT 20;
-- PostGIS
SELECT z.name, count(*)
FROM parts z JOIN (SELECT geom FROM trips ORDER BY tip DESC, id LIMIT 1000) t ON ST_Intersects(z.geom, t.geom)
GROUP BY z.name ORDER BY 2 DESC, 1 LIMIT 20;
-- H2GIS
SELECT z.name, count(*)
FROM (SELECT geom FROM trips ORDER BY tip DESC, id LIMIT 1000) t JOIN parts z ON z.geom && t.geom AND ST_Intersects(z.geom, t.geom)
GROUP BY z.name ORDER BY 2 DESC, 1 LIMIT 20;

-- Hull area for each customer
SELECT count(*), avg(area), max(area)
FROM (SELECT customer, ST_Area(ST_ConvexHull(ST_Collect(ST_Point(drop_lon, drop_lat)))::geography) AS area
      FROM trips GROUP BY customer HAVING count(*) > 5) hulls;

-- Statistics of zones in a box
SELECT z.name, count(*), avg(t.km), avg(t.fare)
FROM zones z JOIN trips t ON ST_Intersects(z.geom, t.geom)
WHERE ST_Intersects(z.geom, 'POLYGON((14 46, 20 46, 20 49, 14 49, 14 46))'::geography)
GROUP BY z.name ORDER BY z.name;
-- PostGIS
SELECT z.name, count(*), avg(t.km), avg(t.fare)
FROM parts z JOIN trips t ON ST_Intersects(z.geom, t.geom)
WHERE z.id IN (SELECT id FROM parts WHERE ST_Intersects(geom, 'POLYGON((14 46, 20 46, 20 49, 14 49, 14 46))'::geography))
GROUP BY z.name ORDER BY z.name;
-- H2GIS
SELECT z.name, count(*), avg(t.km), avg(t.fare)
FROM parts z JOIN trips t ON t.geom && z.geom AND ST_Intersects(z.geom, t.geom)
WHERE z.id IN (SELECT id FROM parts WHERE ST_Intersects(geom, 'SRID=4326;POLYGON((14 46, 20 46, 20 49, 14 49, 14 46))'))
GROUP BY z.name ORDER BY z.name;

-- Line length against reported distance
SELECT id, km * 1000 / nullif(ST_Length(ST_MakeLine(geom::geometry, ST_Point(drop_lon, drop_lat, 4326))::geography), 0) AS detour
FROM trips ORDER BY detour DESC NULLS LAST, id LIMIT 100;
-- H2GIS
SELECT id, km * 1000 / nullif(ST_DistanceSphere(geom, ST_SetSRID(ST_MakePoint(drop_lon, drop_lat), 4326)), 0) AS detour
FROM trips ORDER BY detour DESC NULLS LAST, id LIMIT 100;

-- A distance join
SELECT p.id, count(*) FROM places p JOIN trips t ON ST_DWithin(p.geom, t.geom, 500)
GROUP BY p.id ORDER BY 2 DESC, 1 LIMIT 100;

-- Overlap areas
SELECT count(*), sum(ST_Area(ST_Intersection(a.geom, b.geom)))
FROM places a JOIN places b ON ST_Intersects(a.geom, b.geom) AND a.id < b.id;

-- A left join of zones
SELECT z.name, count(t.id), avg(t.km)
FROM zones z LEFT JOIN trips t ON ST_Intersects(z.geom, t.geom) GROUP BY z.name ORDER BY z.name;
-- PostGIS
SELECT z.name, count(t.id), avg(t.km)
FROM parts z LEFT JOIN trips t ON ST_Intersects(z.geom, t.geom) GROUP BY z.name ORDER BY z.name;
-- H2GIS
SELECT z.name, count(t.id), avg(t.km)
FROM parts z LEFT JOIN trips t ON t.geom && z.geom AND ST_Intersects(z.geom, t.geom) GROUP BY z.name ORDER BY z.name;

-- Two containment joins
SELECT count(*)
FROM trips t
JOIN zones a ON ST_Intersects(a.geom, t.geom)
JOIN zones b ON ST_Intersects(b.geom, ST_Point(t.drop_lon, t.drop_lat, 4326)::geography)
WHERE a.id <> b.id;
-- PostGIS
SELECT count(*)
FROM trips t
JOIN parts a ON ST_Intersects(a.geom, t.geom)
JOIN parts b ON ST_Intersects(b.geom, ST_Point(t.drop_lon, t.drop_lat, 4326)::geography)
WHERE a.id <> b.id;
-- H2GIS
SELECT count(*)
FROM parts a
JOIN trips t ON t.geom && a.geom AND ST_Intersects(a.geom, t.geom)
JOIN parts b ON b.geom && ST_SetSRID(ST_MakePoint(t.drop_lon, t.drop_lat), 4326)
  AND ST_Intersects(b.geom, ST_SetSRID(ST_MakePoint(t.drop_lon, t.drop_lat), 4326))
WHERE a.id <> b.id;

-- A nearest join
SELECT count(*), avg(n.metres)
FROM trips t CROSS JOIN LATERAL
  (SELECT ST_Distance(t.geom, p.geom) AS metres FROM places p ORDER BY t.geom <-> p.geom LIMIT 5) n
WHERE t.started < timestamp '2024-01-08 00:00:00';
