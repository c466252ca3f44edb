@echo off
rem Runs Longwatch from the folder that holds this script.
setlocal EnableExtensions DisableDelayedExpansion

rem Java reads its own command line in the ANSI code page. So the arguments go through the environment, and folders
rem go by their short names.
set LONGWATCH_ARGUMENTS=%*
for %%f in ("%~dp0.") do set "INSTALLED=%%~sf"

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java"
set "JAVA_VERSION="
for /f "tokens=2-4" %%a in ('call "%JAVA%" -fullversion 2^>^&1') do if "%%a %%b"=="full version" set "JAVA_VERSION=%%~c"
if not defined JAVA_VERSION goto no_java
for /f "delims=.+-" %%m in ("%JAVA_VERSION%") do if %%m LSS 17 goto old_java

rem The same options as the script for Linux and macOS, which says what each is for.
set "OPTIONS=-XX:MaxRAMPercentage=70 -XX:-UsePerfData -Xlog:disable"
set "ARCHIVE_OPTION="
set "THRIFT=-XX:GCTimeRatio=3 -XX:MinHeapFreeRatio=10 -XX:MaxHeapFreeRatio=30 -XX:G1PeriodicGCInterval=30000"
if "%~1"=="workbench" set "OPTIONS=%OPTIONS% %THRIFT%"
if "%~1"=="workbench" goto run
if not "%~1"=="sweep" if not "%~1"=="reproduce" set "OPTIONS=%OPTIONS% -XX:TieredStopAtLevel=1"
set USERS_OPTIONS=. %LONGWATCH_JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% .
set "USERS_OPTIONS=%USERS_OPTIONS:"=%"
if "%USERS_OPTIONS:GC =%"=="%USERS_OPTIONS%" set "OPTIONS=%OPTIONS% -XX:+UseSerialGC -Xms160m -Xmn96m -XX:MinHeapFreeRatio=15"
call "%INSTALLED%\lib\class-archive.cmd" 2>nul

:run
"%JAVA%" %OPTIONS% %ARCHIVE_OPTION% %LONGWATCH_JAVA_OPTS% -jar "%INSTALLED%\lib\launcher.jar"
exit /b %ERRORLEVEL%

:no_java
echo longwatch: Java 17 or later is needed, and "%JAVA%" does not run. Put java on the PATH, or set JAVA_HOME. 1>&2
exit /b 70

:old_java
echo longwatch: Java 17 or later is needed, and "%JAVA%" is version %JAVA_VERSION%. Set JAVA_HOME to a later one. 1>&2
exit /b 70
