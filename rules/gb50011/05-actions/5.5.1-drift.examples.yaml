format: 1
from: ../example-design.yaml
subject: 1
examples:
  - name: 5.5.1-a 16 mm in 4 m
    given: {seismicDrift: 16/4000}
    expect: {5.5.1: pass 1}
  - name: 5.5.1 too much for steel
    given: {seismicDrift: 1/240}
    expect: {5.5.1: fail 1.0417}
  - name: 5.5.1 a basement
    given: {basement: true}
    expect: {5.5.1: not-applicable}
  - name: 5.5.1 the limit of the building's own standard
    given: {seismicDrift: 1/300, building: {structureMaterial: composite, system: wall}}
    pin: {building: {seismicDriftLimit: 1/350}}
    expect: {5.5.1: fail 1.1667}
  - name: 5.5.1/1 a concrete core
    given: {seismicDrift: 1/710, building: {structureMaterial: composite, system: frame-core, concreteWalls: true}}
    expect: {5.5.1: fail 1.1268}
  - name: 5.5.1 composite walls with no standard named
    like: 5.5.1/1
    given: {building: {concreteWalls: false}}
    expect: {5.5.1: outside-scope}
  - name: 5.5.1 the concrete row proves a pass
    given: {seismicDrift: 1/1000, building: {structureMaterial: null, system: wall}}
    expect: {5.5.1: pass 1}
  - name: 5.5.1 the steel row proves a failure
    given: {seismicDrift: 1/200, building: {structureMaterial: composite}}
    expect: {5.5.1: fail 1.25}
  - name: 5.5.1 a concrete frame
    given: {seismicDrift: 1/500, building: {structureMaterial: concrete}}
    expect: {5.5.1: fail 1.1}
  - name: 5.5.5-a 78 mm in 3.6 m
    given: {height: 3600, rareDrift: 78/3600}
    expect: {5.5.5: fail 1.0833, 2: {5.5.5: needs-data}}
  - name: 5.5.5 on the limit of the building's own standard
    given: {rareDrift: 1/70}
    pin: {building: {rareDriftLimit: 1/70}}
    expect: {5.5.5: pass 1}
  - name: 5.5.5 no elastoplastic analysis
    given: {building: {analysis: {nonlinearMethod: none}}}
    expect: {5.5.5: not-applicable}
