@echo off
rem Runs Resight from this checkout, building it first if the sources have changed.
rem Building needs Maven 3.9 or later on the PATH.
setlocal
set "RESIGHT_ROOT=%~dp0"
set "PRODUCT=%~dp0releng\product\target\products\resight\win32\win32\x86_64\resight"
set "STAMP=%~dp0releng\product\target\built"
if not exist "%STAMP%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:RESIGHT_ROOT; $built = (Get-Item -LiteralPath $env:STAMP).LastWriteTime; exit [int][bool](Get-ChildItem pom.xml,target-platform,bundles,features,examples,releng\product -Recurse -File | Where-Object { $_.LastWriteTime -gt $built -and $_.FullName -notmatch '\\target\\' })"
if %ERRORLEVEL% equ 0 goto run
:build
echo resight: building from source; this takes a minute or two 1>&2
call mvn -B -q -f "%~dp0pom.xml" -Dquick clean package 1>&2 || exit /b 1
type nul > "%STAMP%"
:run
call "%PRODUCT%\resight.cmd" %*
exit /b %ERRORLEVEL%
