@echo off
rem Starts Typeferry with the JVM's settings for a short run, and with a cache of its classes. See docs/use/installation.md.
setlocal DisableDelayedExpansion

for %%F in ("%~dp0..") do set "INSTALLED=%%~fF"
set "JAR=%INSTALLED%\typeferry.jar"

set "JAVA="
for %%F in (java.exe) do set "JAVA=%%~$PATH:F"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
if not defined JAVA (
  echo error: Typeferry needs Java 17 or later. Put java on the PATH, or set JAVA_HOME. 1>&2
  exit /b 1
)

rem The service starts with no argument, "serve", or one of Spring's. It runs with the JVM's own settings.
set "OPTIONS="
set "SHARING="
set "FIRST=%~1"
if "%FIRST%"=="" goto run
if "%FIRST%"=="serve" goto run
if "%FIRST%"=="--debug" goto run
if "%FIRST%"=="--trace" goto run
if "%FIRST:~0,2%"=="--" if not "%FIRST:.=%"=="%FIRST%" goto run

set "OPTIONS=-XX:TieredStopAtLevel=1"
:arguments
if "%~1"=="--watch" set "OPTIONS="
if "%~1"=="-w" set "OPTIONS="
shift
if not "%~1"=="" goto arguments

rem The JVM refuses to start with two collectors, so one that the user may have chosen is left alone.
if not defined TYPEFERRY_OPTS if not defined JAVA_TOOL_OPTIONS if not defined JDK_JAVA_OPTIONS if not defined _JAVA_OPTIONS (
  set "OPTIONS=%OPTIONS% -XX:+UseSerialGC"
)

set "FOLDER=%LOCALAPPDATA%\typeferry"
if defined TYPEFERRY_CACHE set "FOLDER=%TYPEFERRY_CACHE%"
if "%FOLDER%"=="off" goto run

rem A cache fits one JVM and one jar. Their times are no part of its name, since cmd shows them in the local time zone.
for %%J in ("%JAVA%") do for %%M in ("%%~dpJ..\lib\modules") do for %%F in ("%JAR%") do set "KEY=%%~zJ-%%~zM-%%~zF"
set "CACHE=%FOLDER%\classes-%KEY%.jsa"
rem With /l, xcopy only names the jar, and with /d only if it is the newer file.
if exist "%CACHE%" xcopy /d /l /y "%JAR%" "%CACHE%" 2>nul | findstr /i /l "typeferry.jar" >nul && del /f "%CACHE%" 2>nul
if not exist "%CACHE%" call :make_cache >nul 2>&1
if exist "%CACHE%" set SHARING=-XX:SharedArchiveFile="%CACHE%" -Xshare:auto -Xlog:disable

:run
"%JAVA%" %OPTIONS% %SHARING% %TYPEFERRY_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

rem Leaves an empty file if this JVM cannot make a cache, so that it is not asked again.
:make_cache
mkdir "%FOLDER%"
set "SCRATCH=%CACHE%.%RANDOM%"
set "DRAFT=%SCRATCH%\draft"
mkdir "%SCRATCH%" || exit /b
set JVM="%JAVA%" -XX:TieredStopAtLevel=1 -Xmx512m -cp "%JAR%"
rem A JVM before 25 refuses the first of these at once.
%JVM% -XX:AOTCacheOutput="%DRAFT%" dev.typeferry.Training "%INSTALLED%\training" "%SCRATCH%" <nul
if not exist "%DRAFT%" %JVM% -Xshare:dump -XX:SharedClassListFile="%INSTALLED%\classes.txt" -XX:SharedArchiveFile="%DRAFT%" <nul
if %ERRORLEVEL% neq 0 copy /y nul "%DRAFT%"
move /y "%DRAFT%" "%CACHE%"
rmdir /s /q "%SCRATCH%"
for /f "skip=4 delims=" %%F in ('dir /b /o-d "%FOLDER%\classes-*.jsa"') do del /f "%FOLDER%\%%F"
exit /b
