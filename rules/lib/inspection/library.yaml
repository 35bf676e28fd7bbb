format: 1
uses: [protection]
