format: 1
from: ../example-design.yaml
subject: 1
examples:
  - name: 55002-4.3.3 16 mm in 4 m
    given: {seismicDrift: 16/4000}
    expect: {55002-4.3.3: pass 1}
  - name: 55002-4.3.3 too much for steel
    given: {seismicDrift: 1/240}
    expect: {55002-4.3.3: fail 1.0417}
  - name: 55002-4.3.3 a basement
    given: {basement: true}
    expect: {55002-4.3.3: not-applicable}
  - name: 55002-4.3.3 the limit of the building's own standard
    given: {seismicDrift: 1/300, building: {structureMaterial: composite, system: wall}}
    pin: {building: {seismicDriftLimit: 1/350}}
    expect: {55002-4.3.3: fail 1.1667}
  - name: 55002-4.3.3/1 a concrete core
    given: {seismicDrift: 1/710, building: {structureMaterial: composite, system: frame-core, concreteWalls: true}}
    expect: {55002-4.3.3: fail 1.1268}
  - name: 55002-4.3.3 composite walls with no standard named
    like: 55002-4.3.3/1
    given: {building: {concreteWalls: false}}
    expect: {55002-4.3.3: outside-scope}
  - name: 55002-4.3.3 the concrete row proves a pass
    given: {seismicDrift: 1/1000, building: {structureMaterial: null, system: wall}}
    expect: {55002-4.3.3: pass 1}
  - name: 55002-4.3.3 the steel row proves a failure
    given: {seismicDrift: 1/200, building: {structureMaterial: composite}}
    expect: {55002-4.3.3: fail 1.25}
  - name: 55002-4.3.3 a concrete frame
    given: {seismicDrift: 1/500, building: {structureMaterial: concrete}}
    expect: {55002-4.3.3: fail 1.1}
