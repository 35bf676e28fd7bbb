format: 1
from: 03-basics/example-design.yaml
subject: building
examples:
  - name: 3.1.1 plate walls make a steel building
    given: {system: frame-plate-wall}
    expect: {export_structureMaterial: steel, export_concreteWalls: false, export_seismicDriftLimit: 0.004, export_rareDriftLimit: 0.02}
  - name: 3.1.1 composite walls make a composite one
    given: {system: composite-wall, occupancy: residential}
    expect: {export_structureMaterial: composite, export_seismicDriftLimit: 0.00333333, export_rareDriftLimit: 0.0142857}
