format: 1
uses: [geometry, inspection]
