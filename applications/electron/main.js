const { app } = require('electron');
const path = require('node:path');

// Theia takes an icon only by a fixed path. On macOS a window has none, and no method to set it.
app.on('browser-window-created', (_event, window) => window.setIcon?.(path.join(__dirname, 'icon.png')));

require('./lib/backend/electron-main');
