@echo off
rem Starts Resight: the workbench, or a command. JAVA_OPTS goes to Java, as in JAVA_OPTS=-Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if exist "%~dp0runtime\bin\java.exe" set "JAVA=%~dp0runtime\bin\java"
for %%f in ("%~dp0plugins\org.resight.launcher_*.jar") do set "LAUNCHER=%%~f"
"%JAVA%" -XX:MaxRAMPercentage=70 -Xlog:disable ^
  --enable-native-access=ALL-UNNAMED -XX:+IgnoreUnrecognizedVMOptions --sun-misc-unsafe-memory-access=allow ^
  -Dfile.encoding=UTF-8 "-Dresight.home=%~dp0." "-Dresight.launcher=%~f0" "-Dresight.cache=%LOCALAPPDATA%\Resight" ^
  %JAVA_OPTS% -cp "%LAUNCHER%;%~dp0lib\equinox.jar" org.resight.launcher.Main %*
if %ERRORLEVEL% equ 9009 echo resight: Java was not found. Install Java 17 or later, or set JAVA_HOME to it. 1>&2
exit /b %ERRORLEVEL%
