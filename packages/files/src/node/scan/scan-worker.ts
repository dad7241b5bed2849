import { parentPort } from 'node:worker_threads';
import { runScanJob, ScanJob } from './scan-job';

parentPort!.on('message', ({ id, job }: { id: number; job: ScanJob }) => {
    void runScanJob(job).then(listing => parentPort!.postMessage({ id, listing }));
});
