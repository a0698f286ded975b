# From the repository's root: docker build -f deploy/Dockerfile -t novate .

FROM golang:1.26 AS build
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
COPY . .
ARG VERSION=development
RUN --mount=type=cache,target=/root/.cache/go-build \
    CGO_ENABLED=0 go build -trimpath -o /novate \
    -ldflags "-X github.com/novate-clearing/novate/internal/cli.release=${VERSION}" ./cmd/novate

# The image has no PostgreSQL: it needs NOVATE_DATABASE_URL and TEMPORAL_ADDRESS.
FROM alpine:3.22
RUN adduser -D -u 10001 -h /var/lib/novate novate
COPY --from=build /novate /usr/local/bin/novate
USER 10001:10001
# Client commands find state/operator.token from here.
WORKDIR /var/lib/novate
ENV NOVATE_LOG=warn
EXPOSE 7480
ENTRYPOINT ["novate"]
CMD ["serve", "--listen", "0.0.0.0:7480"]
