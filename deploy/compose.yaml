# The API and two workers, on a PostgreSQL and a Temporal that run elsewhere. See docs/deploy.md.
name: novate

x-novate: &novate
  image: novate
  restart: unless-stopped
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  stop_grace_period: 30s
  # A name without a value is passed on if it is set.
  environment:
    NOVATE_DATABASE_URL: "${NOVATE_DATABASE_URL:?set it to postgres://USER:PASSWORD@HOST:PORT/DATABASE}"
    TEMPORAL_ADDRESS: "${TEMPORAL_ADDRESS:?set it to HOST:PORT}"
    TEMPORAL_NAMESPACE:
    TEMPORAL_API_KEY:
    TEMPORAL_TLS:
    NOVATE_SMTP_URL:
    NOVATE_MAIL_FROM:
    NOVATE_OPERATOR_EMAIL:
    NOVATE_LOG: "${NOVATE_LOG:-warn}"
    OTEL_EXPORTER_OTLP_ENDPOINT:

services:
  api:
    <<: *novate
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    command: [serve, --no-worker, --listen, "0.0.0.0:7480"]
    # Plain HTTP, so only this machine may reach it.
    ports: ["127.0.0.1:7480:7480"]
    volumes: ["state:/var/lib/novate"]
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:7480/healthz"]
      interval: 10s
      start_period: 2m

  worker:
    <<: *novate
    pull_policy: never
    command: [worker]
    deploy:
      replicas: 2
    # The API starts the books that a worker joins.
    depends_on:
      api:
        condition: service_healthy

volumes:
  state:
