// The script of a WorkerRunner's thread.
import { inquiryOf } from './engine.ts';
import { serve } from './serve.ts';

serve(inquiryOf);
