import attached from './ru-attached.ts';
import files from './ru-files.ts';
import roundTrip from './ru-round-trip.ts';
import rows from './ru-rows.ts';
import shopify from './ru-shopify.ts';
import tables from './ru-tables.ts';
import woocommerce from './ru-woocommerce.ts';
import wordpress from './ru-wordpress.ts';

export default { ...attached, ...files, ...roundTrip, ...rows, ...shopify, ...tables, ...woocommerce, ...wordpress };
