format: 1
from: ../example-design.yaml
subject: building
examples:
  - name: 55002-2.3.2 a sound description
    given: {height: 17.5}
    expect: {55002-2.3.2/storeys: none, 55002-2.3.2/scope: none, 55002-2.3.2/category-A: none, 55002-5.1.3: manual, 55002-5.4.2: not-applicable, 55006-5.2.4: not-applicable}
  - name: 55002-2.3.2 concrete, in category A
    given: {structureMaterial: concrete, category: A, height: 17.6}
    expect: {55002-2.3.2/storeys: needs-data, 55002-2.3.2/scope: outside-scope, 55002-2.3.2/category-A: manual}
  - name: 55002-4.1.1 an ordinary site
    given: {nearFault: false, adverseTerrain: false}
    expect: {55002-4.1.1/fault: not-applicable, 55002-4.1.1/terrain: not-applicable}
  - name: 55002-4.1.1 both are allowed for
    given: {nearFault: true, nearFaultFactor: 1.05, adverseTerrain: true, terrainFactor: 1.1}
    expect: {55002-4.1.1/fault: pass, 55002-4.1.1/terrain: pass}
  - name: 55002-4.1.1 neither is
    given: {nearFault: true, nearFaultFactor: 1, adverseTerrain: true, terrainFactor: 1}
    expect: {55002-4.1.1/fault: fail, 55002-4.1.1/terrain: fail}
  - name: 55002-4.1.1 beyond the range
    given: {adverseTerrain: true, terrainFactor: 1.7}
    expect: {55002-4.1.1/terrain: fail}
  - name: 55002-4.1.2 the results show both axes and torsion
    given: {skewAngle: 15, torsionPeriod: 1, 1: {shearX: 900, shearY: 900}}
    expect: {55002-4.1.2/axes: pass, 55002-4.1.2/skew: pass, 55002-4.1.2/torsion: pass, 55002-4.1.2/vertical: not-applicable, 55002-4.1.4: pass}
  - name: 55002-4.1.2 a bare plane model
    given: {earthquakeAxes: one, skewAngle: 16, skewDirections: 0, coupledModel: false, accidentalEccentricity: false, twoWayEarthquake: false, edgeFramesAmplified: false}
    expect: {55002-4.1.2/axes: fail, 55002-4.1.2/skew: fail, 55002-4.1.2/torsion: fail, 55002-4.1.4: pass}
  - name: 55002-4.1.2 a further direction, and the vertical earthquake
    given: {skewDirections: 1, verticalAnalysed: true}
    expect: {55002-4.1.2/skew: pass, 55002-4.1.2/vertical: pass, 55002-4.1.2/axes: needs-data}
  - name: 55002-4.1.2 a long span at 8
    given: {intensity: 8(0.20g), longSpan: true, verticalAnalysed: false}
    expect: {55002-4.1.2/vertical: fail}
  - name: 55002-4.1.2 a tall building at 9
    given: {intensity: 9, height: 30, verticalAnalysed: false}
    expect: {55002-4.1.2/vertical: fail}
  - name: 55002-4.1.3 ordinary floors
    given: {seismicLiveFactor: 0.5}
    expect: {55002-4.1.3: pass 1 assumed}
  - name: 55002-4.1.3 an archive
    given: {seismicLiveFactor: 0.5, floorLoadKind: archive}
    expect: {55002-4.1.3: fail 1.6}
  - name: 55002-4.1.4 no earthquake at intensity 6
    given: {intensity: 6, earthquakeAxes: none}
    expect: {55002-4.1.4: fail}
