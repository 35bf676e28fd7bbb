@echo off
rem Runs clausecheck. In a checkout it first builds the program if that has not been done.
rem This file is ASCII, as cmd reads it in the console's code page, which may be GBK or UTF-8.
rem No path is expanded inside brackets or without quotes: it may hold spaces, ( ) & or !.
setlocal EnableExtensions DisableDelayedExpansion
rem A variable of this name would hide the real exit code.
set "ERRORLEVEL="
set "CLAUSECHECK_HOME=%~dp0."
set "JAVA=java"
set "JDK=path"
if not defined JAVA_HOME goto find
set "JAVA=%JAVA_HOME:"=%\bin\java"
for %%D in ("%JAVA_HOME:"=%") do set "JDK=%%~nxD"

:find
set "JAR=%CLAUSECHECK_HOME%\clausecheck.jar"
if not exist "%CLAUSECHECK_HOME%\pom.xml" goto try
set "JAR=%CLAUSECHECK_HOME%\app\target\clausecheck.jar"
if exist "%JAR%" if exist "%CLAUSECHECK_HOME%\app\target\lib\" goto try

echo Building clausecheck with Maven... 1>&2
pushd "%CLAUSECHECK_HOME%"
call mvn -B -q -Dquick -Dmaven.test.skip package 1>&2
set "BUILD=%ERRORLEVEL%"
popd
if "%BUILD%"=="0" goto try
echo The build failed; it needs JDK 17 and Maven 3.8 or later. 1>&2
exit /b 2

:try
rem For short runs: docs\performance.md says what each option is for.
set "COLLECTOR=-XX:+UseParallelGC -Xmn128m -XX:SurvivorRatio=30 -XX:MaxTenuringThreshold=0"
set "OPTIONS=-XX:+IgnoreUnrecognizedVMOptions -XX:TieredStopAtLevel=1 -XX:C1InlineStackLimit=3"
set "OPTIONS=%OPTIONS% -XX:InitialRAMPercentage=10 -XX:MetaspaceSize=128m -XX:-UsePerfData -Xlog:disable"
rem A Java that cannot start exits 1, which would read as a violation.
"%JAVA%" %COLLECTOR% %OPTIONS% %JAVA_OPTS% --dry-run -jar "%JAR%" >nul 2>&1
if "%ERRORLEVEL%"=="0" goto prepare
rem The user's options may name another collector, and Java takes only one.
set "COLLECTOR="
"%JAVA%" %OPTIONS% %JAVA_OPTS% --dry-run -jar "%JAR%" 1>&2
if "%ERRORLEVEL%"=="0" goto prepare
echo Java could not start. It must be 17 or later; check JAVA_HOME and JAVA_OPTS. 1>&2
exit /b 2

:prepare
rem The first check makes an archive of classes for this JDK, with which later ones start faster.
for %%F in ("%JAR%") do set "ARCHIVE=%%~dpFcompiled\start-%JDK%.jsa"
if not "%~1"=="check" goto run
if exist "%ARCHIVE%" goto run
"%JAVA%" %OPTIONS% "-Dclausecheck.home=%CLAUSECHECK_HOME%" -cp "%JAR%" org.clausecheck.app.cli.StartArchive "%ARCHIVE%" 1>&2

:run
set "SHARED=-Xshare:auto"
if exist "%ARCHIVE%" for %%F in ("%ARCHIVE%") do if not "%%~zF"=="0" set "SHARED=-XX:SharedArchiveFile=%%~fF"
"%JAVA%" "%SHARED%" %COLLECTOR% %OPTIONS% %JAVA_OPTS% "-Dclausecheck.home=%CLAUSECHECK_HOME%" "-Dclausecheck.archive=%ARCHIVE%" -jar "%JAR%" %*
exit /b %ERRORLEVEL%
