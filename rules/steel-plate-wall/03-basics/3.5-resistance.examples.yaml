format: 1
from: example-design.yaml
subject: W1
examples:
  - name: 3.5.1 a factor below the class is raised
    subject: building
    given: {importanceFactor: 0.9}
    expect: {gamma_0: 1}
  - name: 3.5.1 safety class 3
    subject: building
    given: {safetyClass: 3}
    expect: {gamma_0: 0.9}
  - name: 3.5.1 core behind a weak frame
    subject: P1
    given: {building: {system: frame-plate-wall-core, forcesAmplified: false}, F1: {shearY: 12000}}
    expect: {V_w: 1100 kN}
  - name: 3.5.1 A seismic load combination, no finding
    subject: P1
    expect: {3.5.1/seismic: none}
  - name: 3.5.1 A persistent load combination, lacks data
    subject: P1
    expect: {3.5.1/persistent: needs-data}
  - name: 3.5.1 A seismic load combination, no finding (2)
    expect: {3.5.1/seismic: none}
  - name: 3.5.1 A persistent load combination, lacks data (2)
    expect: {3.5.1/persistent: needs-data}
  - name: 3.5.2 earthquake
    expect: {gamma: 0.8}
  - name: 3.5.2 vertical earthquake
    given: {situation: vertical-seismic, building: {safetyClass: 1}}
    expect: {gamma: 1}
  - name: 3.5.1 a weak frame the other way raises nothing
    subject: P1
    given: {building: {system: frame-plate-wall-core, forcesAmplified: false}, F1: {shearX: 12000}}
    expect: {V_w: 1000 kN}
  - name: 3.5.1 an importance factor below its class
    subject: building
    given: {safetyClass: 1, importanceFactor: 1.0}
    expect: {gamma_0: 1.1}
  - name: 3.5.1 an importance factor above its class
    subject: building
    given: {importanceFactor: 1.2}
    expect: {gamma_0: 1.2}
