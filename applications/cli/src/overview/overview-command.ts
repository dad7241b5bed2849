import { Command } from 'commander';
import { clearProgress } from '../progress-bar';
import { withInquiry } from '../symbols/inquiry';
import { gatherOverview } from './overview';
import { overviewJson } from './overview-json';
import { overviewText } from './overview-text';

const WIDTH_WITHOUT_TERMINAL = 120;

export function addOverviewCommand(program: Command): void {
    program
        .command('overview')
        .description("print a tree's languages, its parts and where to start reading, after updating the index")
        .argument('[dir]', 'the folder', '.')
        .option('--json', 'print one {languages, parts, entryPoints, central, mostChanged} object')
        .action((folder: string, { json }: { json?: boolean }) =>
            withInquiry(folder, [], async inquiry => {
                const overview = await gatherOverview(inquiry);
                const { isTTY, columns } = process.stdout;
                const look = {
                    width: (isTTY && columns) || WIDTH_WITHOUT_TERMINAL,
                    isStyled: isTTY && process.stdout.hasColors()
                };
                clearProgress();
                process.stdout.write(json ? overviewJson(overview, inquiry) : overviewText(overview, inquiry, look));
            })
        );
}
