@echo off
rem Runs the tandem command. JAVA_OPTS reaches the JVM, and TANDEM_CLASSPATH adds jars with operators of your own.
rem This script has not been tested on Windows.
setlocal

set "TANDEM_ROOT=%~dp0.."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JARS=%TANDEM_ROOT%\lib\*"
if defined TANDEM_CLASSPATH set "JARS=%JARS%;%TANDEM_CLASSPATH%"
set "OPTIONS=@%~dp0jvm.options"
set "MAIN=io.github.tandemsolver.cli.Tandem"

if "%~1"=="serve" goto serve
set "COMPILER=-XX:+TieredCompilation"
if "%~1"=="solve" set "COMPILER=@%~dp0solve.options"
"%JAVA%" "%OPTIONS%" "%COMPILER%" -cp "%JARS%" %JAVA_OPTS% %MAIN% %*
exit /b %errorlevel%

:serve
rem The command checks the flags and turns them into properties.
set "FILE=%TEMP%\tandem-%RANDOM%%RANDOM%.txt"
"%JAVA%" "%OPTIONS%" -cp "%JARS%" "-Dtandem.launcher.properties=%FILE%" %MAIN% %*
if not exist "%FILE%" exit /b %errorlevel%
set "PROPERTIES="
for /f "usebackq delims=" %%p in ("%FILE%") do call :add "%%p"
del "%FILE%"
"%JAVA%" -XX:MaxRAMPercentage=50 %JAVA_OPTS% %PROPERTIES% -jar "%TANDEM_ROOT%\service\quarkus-run.jar"
exit /b %errorlevel%

:add
set PROPERTIES=%PROPERTIES% %1
exit /b
