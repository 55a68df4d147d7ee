# docker compose up                         one instance on http://localhost:8080
# docker compose --profile replicas up      also three replicas behind nginx on http://localhost:8081

x-locked-down: &locked-down
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  restart: unless-stopped

x-typeferry: &typeferry
  <<: *locked-down
  build: .
  # Tomcat wants a work directory. No request is ever written to it.
  tmpfs: ["/tmp:size=16m,mode=1777"]
  mem_limit: 1536m
  # Longer than the 35 s that running requests get after SIGTERM.
  stop_grace_period: 40s

services:
  typeferry:
    <<: *typeferry
    ports: ["127.0.0.1:8080:8080"]

  replica:
    <<: *typeferry
    profiles: [replicas]
    deploy:
      replicas: 3

  nginx:
    <<: *locked-down
    profiles: [replicas]
    image: nginx:1.28-alpine
    user: "101:101"
    entrypoint: [nginx, -e, stderr, -g, "daemon off;"]
    volumes: ["./src/deploy/nginx.conf:/etc/nginx/nginx.conf:ro"]
    # Request bodies wait here, so that they can be sent again to another replica.
    tmpfs: ["/tmp:size=768m,mode=1777"]
    mem_limit: 1g
    ports: ["127.0.0.1:8081:8081"]
    # nginx looks up the replicas' addresses once, when it starts.
    depends_on:
      replica:
        condition: service_healthy
