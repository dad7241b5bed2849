import { cpSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const folder = relative => fileURLToPath(new URL(relative, import.meta.url));

cpSync(folder('../resources'), folder('../../../resources/site'), { recursive: true });
