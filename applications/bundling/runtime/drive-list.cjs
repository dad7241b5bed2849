// Stands in for `drivelist`, which has to be compiled. Theia asks it only for the roots to offer in a file dialog.
const { existsSync } = require('node:fs');

exports.list = async () => {
    const roots = process.platform === 'win32' ? [...'CDEFGHIJKLMNOPQRSTUVWXYZ'].map(letter => `${letter}:\\`) : ['/'];
    return roots.filter(root => existsSync(root)).map(path => ({ mountpoints: [{ path }] }));
};
