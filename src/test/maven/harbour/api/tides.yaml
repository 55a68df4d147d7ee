swagger: "2.0"
info: { title: Tides, version: "1" }
host: tides.example.com
schemes: [https]
paths: {}
