import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { ROOT, say } from './run.mjs';

/** Says when the page has the latest edit. The bundler also runs before the compiler has finished, on the old code. */
export class ReloadNotice {
    compiling = true;
    bundleStart = 0;
    bundled = false;

    readCompilerLine(line) {
        if (/Starting (incremental )?compilation/.test(line)) {
            this.compiling = true;
        } else if (/Found 0 errors/.test(line)) {
            this.compiling = false;
            this.sayIfCurrent();
        }
    }

    readBundlerLine(line) {
        if (line.startsWith('[watch/browser] Build started')) {
            this.bundleStart = Date.now();
            this.bundled = false;
        } else if (line.startsWith('[watch/browser] Finished with 0 errors')) {
            this.bundled = true;
            this.sayIfCurrent();
        }
    }

    sayIfCurrent() {
        if (this.bundled && !this.compiling && lastCompiledForPage() <= this.bundleStart) {
            this.bundled = false;
            say('The page is rebuilt. Reload it.');
        }
    }
}

function lastCompiledForPage() {
    const packages = path.join(ROOT, 'packages');
    const times = readdirSync(packages).flatMap(name => {
        const folder = path.join(packages, name, 'lib');
        return readdirSync(folder, { recursive: true })
            .filter(file => /^(browser|common)[\\/].*\.js$/.test(file))
            .map(file => statSync(path.join(folder, file)).mtimeMs);
    });
    return Math.max(...times);
}
