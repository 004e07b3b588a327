@echo off
rem Runs podbind. It heeds JAVA_HOME, JAVA_OPTS and PODBIND_CLASSPATH (extensions).
setlocal
set "EXTENSIONS="
if defined PODBIND_CLASSPATH set "EXTENSIONS=;%PODBIND_CLASSPATH%"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if exist "%~dp0..\runtime\bin\java.exe" set "JAVA=%~dp0..\runtime\bin\java"

rem Only Java 17 and later takes this flag.
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1 || (
  echo podbind: Java 17 or later is needed; install it, or set JAVA_HOME 1>&2
  exit /b 1
)

"%JAVA%" -XX:TieredStopAtLevel=1 -XX:-UsePerfData -XX:+DisplayVMOutputToStderr -Djava.awt.headless=true %JAVA_OPTS% -cp "%~dp0..\lib\podbind.jar%EXTENSIONS%" dev.podbind.cli.Main %*
exit /b %ERRORLEVEL%
