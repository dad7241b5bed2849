import { serve } from '@ecb/workers';
import { runScanJob } from './scan-job';

serve({ runScanJob });
