format: 1
design:
  format: 1
  standard: house-rules
  storeys: [{id: 1, height: 3000, seismicDrift: 1/625}]
  members: [{id: W1, type: wall, storey: 1, thickness: 150, length: 1800, plateThickness: 5}]
subject: W1
examples:
  - name: 1 within the limit
    expect: {"1": {"1": pass 0.8}}
  - name: 1 beyond it
    given: {"1": {seismicDrift: 1/400}}
    expect: {"1": {"1": fail 1.25}}
  - name: 2 just thick enough
    expect: {"2": pass 1}
  - name: 2 too thin
    given: {plateThickness: 4}
    expect: {"2": fail 1.25}
