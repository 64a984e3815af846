import create from './001-create.ts';
import ancestryVersion from './002-ancestry-version.ts';
import imageAndSeo from './003-image-and-seo.ts';

export const migrations = [create, ancestryVersion, imageAndSeo];
