appId: org.ecb.ide
productName: ECB
electronVersion: 42.3.0
directories:
    # scripts/package-electron.mjs fills it.
    app: dist/app
    output: dist/packages
# Threads, processes, ripgrep and plugins all need real files.
asar: false
icon: icon.png
publish: null
linux:
    target: [AppImage, tar.gz]
    category: Development
    executableName: ecb-desktop
mac:
    target: dmg
    category: public.app-category.developer-tools
win:
    target: nsis
nsis:
    oneClick: false
    allowToChangeInstallationDirectory: true
