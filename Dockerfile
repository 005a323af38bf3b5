# The static build, alone. Run packaging/build linux-musl-x64 first.
FROM scratch AS unpacked
ARG VERSION=0.2.0
ADD artifacts/release/yaml-${VERSION}-linux-musl-x64.tar.gz /

FROM scratch
ARG VERSION=0.2.0
COPY --from=unpacked /yaml-${VERSION}-linux-musl-x64/yaml /usr/bin/yaml
COPY --from=unpacked /yaml-${VERSION}-linux-musl-x64/LICENSE /yaml-${VERSION}-linux-musl-x64/THIRD-PARTY-NOTICES /usr/share/doc/yamlwright/
WORKDIR /work
ENTRYPOINT ["/usr/bin/yaml"]
