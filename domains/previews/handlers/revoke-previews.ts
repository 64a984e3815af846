import { RevokePreviews } from 'shelfline/contracts';
import { handle } from '../scope.ts';

export const revokePreviews = handle(RevokePreviews, (_input, { secret }) => secret.forget());
