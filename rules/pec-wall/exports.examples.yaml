format: 1
from: example-design.yaml
subject: building
examples:
  - name: 4.3.2 the limits that other standards take
    expect: {export_seismicDriftLimit: 0.00222222, export_rareDriftLimit: 0.0142857}
  - name: 1.0.2 walls alone make a composite building with no frame
    given: {system: wall, frame: null}
    expect: {export_structureMaterial: composite, export_concreteWalls: false, export_compositeFrame: false}
  - name: 4.2.3 a steel frame is not composite
    given: {system: frame-wall, frame: steel-frame}
    expect: {export_compositeFrame: false}
  - name: 4.2.3 a frame of filled tubes is
    given: {system: frame-wall, frame: cfst-frame}
    expect: {export_compositeFrame: true}
