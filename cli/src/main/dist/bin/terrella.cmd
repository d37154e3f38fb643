@echo off
rem Runs Terrella. Put this folder on your PATH.
setlocal
set "TERRELLA_JAVA=java"
if defined JAVA_HOME set "TERRELLA_JAVA=%JAVA_HOME%\bin\java"
"%TERRELLA_JAVA%" -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -jar "%~dp0..\lib\terrella.jar" %*
exit /b %ERRORLEVEL%
