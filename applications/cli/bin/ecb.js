#!/usr/bin/env node
if (require('node:fs').existsSync(`${__dirname}/../dist/main.js`)) {
    require('../dist/main.js');
} else {
    console.error(
        'ecb: this copy is not built. In a clone, `npm run build` builds it, and `npm run package` makes a built tarball.'
    );
    process.exitCode = 1;
}
