// Serves a folder with @fastify/static, as the peer for stored renditions: node static-files.js FOLDER
import fastifyStatic from '@fastify/static';
import Fastify from 'fastify';

const server = Fastify().register(fastifyStatic, { root: process.argv[2], immutable: true, maxAge: '1y' });
console.log(`listening on ${await server.listen({ host: '127.0.0.1', port: 0 })}`);
