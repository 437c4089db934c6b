; makensis -DVERSION=1.2.3 -DFILES=FOLDER -DICON=FILE -DOUT=FILE. It installs for one user, so it needs
; no administrator. It never touches the manager's home, which is in the user's documents.
Target amd64-unicode
Name emetrophy
OutFile "${OUT}"
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma
BrandingText "emetrophy ${VERSION}"

!define LISTED "Software\Microsoft\Windows\CurrentVersion\Uninstall\emetrophy"
InstallDir "$LOCALAPPDATA\Programs\emetrophy"
InstallDirRegKey HKCU "${LISTED}" InstallLocation

!include LogicLib.nsh
!include MUI2.nsh
!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_WELCOMEPAGE_TEXT "$(Welcome)"
!define MUI_FINISHPAGE_TEXT "$(Finished)"
!define MUI_FINISHPAGE_RUN "$INSTDIR\emetrophy-app.exe"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(Leaving)"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES

; Windows' display language chooses between them.
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Italian
LangString Welcome ${LANG_ENGLISH} "emetrophy adjudicates the ARI Italian EME Trophy and the ARI HF contests.$\r$\n$\r$\nIt is installed for you alone. If an earlier version is running, it is closed and replaced. Your contests stay as they are, in your Documents folder."
LangString Welcome ${LANG_ITALIAN} "emetrophy controlla i log e prepara le classifiche del Trofeo ARI EME e dei contest HF dell'ARI.$\r$\n$\r$\nViene installato solo per te. Se una versione precedente è in esecuzione, viene chiusa e sostituita. I tuoi contest restano come sono, nella cartella Documenti."
LangString Finished ${LANG_ENGLISH} "emetrophy is in the Start menu. It opens in your browser, and needs no Internet connection."
LangString Finished ${LANG_ITALIAN} "emetrophy è nel menu Start. Si apre nel browser e non ha bisogno di Internet."
LangString Leaving ${LANG_ENGLISH} "emetrophy will be removed. Your contests, logs and results stay in your Documents folder."
LangString Leaving ${LANG_ITALIAN} "emetrophy sarà rimosso. Contest, log e classifiche restano nella cartella Documenti."
LangString Busy ${LANG_ENGLISH} "emetrophy is still at work. Let it finish, or close its window, and press Retry."
LangString Busy ${LANG_ITALIAN} "emetrophy sta ancora lavorando. Lascialo finire, o chiudi la sua finestra, e premi Riprova."
LangString TooOld ${LANG_ENGLISH} "emetrophy needs Windows 10 or later."
LangString TooOld ${LANG_ITALIAN} "emetrophy richiede Windows 10 o successivo."

!include WinVer.nsh
Function .onInit
    ${IfNot} ${AtLeastWin10}
        MessageBox MB_ICONSTOP "$(TooOld)" /SD IDOK
        Abort
    ${EndIf}
FunctionEnd

; Asks a running copy to end as its Quit button would, and then deletes what an installer wrote.
!macro RemoveProgram
    ${DoWhile} ${FileExists} "$INSTDIR\emetrophy-app.exe"
        ExecWait '"$INSTDIR\emetrophy-app.exe" --stop' $0
        ${If} $0 = 0
            ${Break}
        ${EndIf}
        MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(Busy)" /SD IDCANCEL IDRETRY +2
        Abort
    ${Loop}
    ; The launcher ends a moment after the program.
    ${For} $1 1 50
        Delete "$INSTDIR\emetrophy.exe"
        Delete "$INSTDIR\emetrophy-app.exe"
        ${IfNot} ${FileExists} "$INSTDIR\emetrophy-app.exe"
            ${Break}
        ${EndIf}
        Sleep 100
    ${Next}
    !include "${FILES}.nsh"
!macroend

Section
    !insertmacro RemoveProgram
    SetOutPath "$INSTDIR"
    File /r "${FILES}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    ExecWait '"$INSTDIR\emetrophy-app.exe" --add-to-path'
    CreateShortcut "$SMPROGRAMS\emetrophy.lnk" "$INSTDIR\emetrophy-app.exe"
    WriteRegStr HKCU "${LISTED}" DisplayName emetrophy
    WriteRegStr HKCU "${LISTED}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${LISTED}" DisplayIcon "$INSTDIR\emetrophy-app.exe"
    WriteRegStr HKCU "${LISTED}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${LISTED}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegDWORD HKCU "${LISTED}" NoModify 1
    WriteRegDWORD HKCU "${LISTED}" NoRepair 1
SectionEnd

Section Uninstall
    ExecWait '"$INSTDIR\emetrophy-app.exe" --remove-from-path'
    !insertmacro RemoveProgram
    Delete "$SMPROGRAMS\emetrophy.lnk"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    DeleteRegKey HKCU "${LISTED}"
SectionEnd
