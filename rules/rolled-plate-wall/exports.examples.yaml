format: 1
from: example-design.yaml
subject: building
examples:
  - name: 3.1.1 a composite building with a steel frame
    expect: {export_structureMaterial: composite, export_concreteWalls: false, export_compositeFrame: false}
  - name: 3.3.2 the limits that other standards take
    expect: {export_seismicDriftLimit: 0.00333333, export_rareDriftLimit: 0.0125}
  - name: 3.4.2 the grades that other standards take are the design's
    given: {wallGrade: 2, frameGrade: 3}
    expect: {export_wallGradeInUse: 2, export_frameGradeInUse: 3}
