export const originalsPrefix = 'media/originals/';

/** Whatever lies here can be made again. */
export const renditionsPrefix = 'media/renditions/';

export const originalKey = (hash: string): string => originalsPrefix + hash;

/** Without a name, it is the prefix of all the picture's renditions. */
export const renditionKey = (hash: string, name = ''): string => `${renditionsPrefix}${hash}/${name}`;
