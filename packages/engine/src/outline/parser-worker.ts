import { serve } from '@ecb/workers';
import { parserMethods } from './parser';

// An error that is no fault of the text may have left the memory of WebAssembly broken.
serve(parserMethods, { isFatal: () => true });
