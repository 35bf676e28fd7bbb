@echo off
rem Runs clausecheck. In a checkout it first builds the program if that has not been done.
rem This file is ASCII, as cmd reads it in the console's code page, which may be GBK or UTF-8.
rem No path is expanded inside brackets or without quotes: it may hold spaces, ( ) & or !.
setlocal EnableExtensions DisableDelayedExpansion
rem A variable of this name would hide the real exit code.
set "ERRORLEVEL="
set "CLAUSECHECK_HOME=%~dp0."
set "JAVA=java"
if not defined JAVA_HOME goto find
set "JAVA=%JAVA_HOME:"=%\bin\java"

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
rem A Java that cannot start exits 1, which would read as a violation.
"%JAVA%" -XX:+UseSerialGC %JAVA_OPTS% --dry-run -jar "%JAR%" >nul 2>&1
if "%ERRORLEVEL%"=="0" goto run
"%JAVA%" -XX:+UseSerialGC %JAVA_OPTS% --dry-run -jar "%JAR%" 1>&2
echo Java could not start. It must be 17 or later; check JAVA_HOME and JAVA_OPTS. 1>&2
exit /b 2

:run
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:MetaspaceSize=128m %JAVA_OPTS% "-Dclausecheck.home=%CLAUSECHECK_HOME%" -jar "%JAR%" %*
exit /b %ERRORLEVEL%
