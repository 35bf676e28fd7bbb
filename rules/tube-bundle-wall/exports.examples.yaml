format: 1
from: example-design.yaml
subject: building
examples:
  - name: 3.1.1 a composite building with a composite frame
    expect: {export_structureMaterial: composite, export_concreteWalls: false, export_compositeFrame: true}
  - name: 3.4.2 the limits that other standards take
    expect: {export_seismicDriftLimit: 0.00285714, export_rareDriftLimit: 0.0142857}
  - name: 4.4.4 those of a mixed structure
    given: {system: mixed}
    expect: {export_seismicDriftLimit: 0.00125, export_rareDriftLimit: 0.01}
  - name: 3.5.2 the grades that other standards take
    pin: {grade_wall: 2, grade_frame: 3}
    expect: {export_wallGradeInUse: 2, export_frameGradeInUse: 3}
