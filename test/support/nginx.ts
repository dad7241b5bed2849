import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { findProgram, NGINX } from '../../scripts/lib/system-programs.mjs';
import { ROOT } from './command';

/** Runs the configuration that the manual gives, on loopback and with a certificate of its own. */
export async function startNginx(folder, port, backendPort) {
    mkdirSync(folder, { recursive: true });
    const certificate =
        'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=localhost -keyout key.pem -out cert.pem';
    execFileSync('openssl', certificate.split(' '), { cwd: folder, stdio: 'ignore' });
    const [, server] = /```nginx\n(.*?)```/s.exec(readFileSync(path.join(ROOT, 'docs', 'deployment.md'), 'utf8'));
    const ours = server
        .replace('443', `127.0.0.1:${port}`)
        .replace(':3000', `:${backendPort}`)
        .replaceAll('/etc/ssl/ecb', folder);
    const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
        .map(kind => `${kind}_temp_path ${folder}/${kind};`)
        .join(' ');
    const user = process.getuid() === 0 ? 'user root;' : '';
    const config = `${user} daemon off; master_process off; pid nginx.pid; events {} http { access_log off; ${temporary} ${ours} }`;
    writeFileSync(path.join(folder, 'nginx.conf'), config);
    const nginx = spawn(findProgram(NGINX), ['-p', folder, '-c', 'nginx.conf', '-e', 'error.log'], { stdio: 'inherit' });
    const closed = once(nginx, 'close');
    while (!(await isListening(port))) {
        if (nginx.exitCode !== null) {
            throw new Error(`nginx has ended: ${readFileSync(path.join(folder, 'error.log'))}`);
        }
        await setTimeout(20);
    }
    return {
        async stop() {
            nginx.kill();
            await closed;
        }
    };
}

function isListening(port) {
    const socket = connect(port, '127.0.0.1');
    return once(socket, 'connect').then(
        () => Boolean(socket.destroy()),
        () => false
    );
}
