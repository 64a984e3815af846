# Two instances on one PostgreSQL database, with one volume for their files. See docs/deploying.md.
x-instance: &instance
  build: ..
  init: true
  restart: unless-stopped
  # An instance gives its requests 10 seconds to finish, and then closes the store.
  stop_grace_period: 30s
  depends_on:
    postgres:
      condition: service_healthy
  env_file: .env
  environment:
    SHELFLINE_DATABASE: postgres://shelfline:${POSTGRES_PASSWORD:?Set it in deploy/.env}@postgres/shelfline
    SHELFLINE_FILES_FOLDER: /var/lib/shelfline/files
  volumes:
    - files:/var/lib/shelfline

services:
  shelfline-1:
    <<: *instance
    ports:
      - "127.0.0.1:3001:3000"

  shelfline-2:
    <<: *instance
    ports:
      - "127.0.0.1:3002:3000"

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: shelfline
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in deploy/.env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # While it sets itself up, the server answers on its socket alone, so this asks over TCP.
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=shelfline"]
      interval: 5s
      retries: 24

volumes:
  database:
  files:
