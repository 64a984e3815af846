FROM node:24-slim AS build
WORKDIR /opt/shelfline
COPY package.json package-lock.json ./
COPY scripts/admin-libraries/package.json scripts/admin-libraries/
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY . .
RUN npm run build
# The server needs neither the admin's libraries nor a second Node.
RUN npm pkg delete workspaces \
  && npm prune --omit=dev --ignore-scripts --no-audit --no-fund \
  && rm -rf node_modules/node-linux-* node_modules/.bin/node

FROM node:24-slim
WORKDIR /opt/shelfline
COPY --from=build /opt/shelfline/node_modules node_modules
COPY --from=build /opt/shelfline/package.json package.json
COPY --from=build /opt/shelfline/bin bin
COPY --from=build /opt/shelfline/dist dist
COPY --from=build /opt/shelfline/templates templates
RUN ln -s /opt/shelfline/bin/shelfline.js /usr/local/bin/shelfline \
  && install -d -o node -g node -m 700 /var/lib/shelfline

ENV NODE_ENV=production \
  SHELFLINE_HOST=0.0.0.0 \
  SHELFLINE_PORT=3000 \
  SHELFLINE_DATABASE=/var/lib/shelfline/shelfline.db
# This is the image's user `node`. Kubernetes can tell that it is not root only from a number.
USER 1000:1000
WORKDIR /var/lib/shelfline
VOLUME /var/lib/shelfline
EXPOSE 3000
HEALTHCHECK --interval=30s --timeout=10s --start-period=60s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:' + process.env.SHELFLINE_PORT + '/health').then(({ ok }) => process.exit(ok ? 0 : 1), () => process.exit(1))"]
ENTRYPOINT ["shelfline"]
CMD ["serve"]
