format: 1
from: 05-analysis/example-design.yaml
subject: building
examples:
  - name: 6.9.7 a steel building, and the limit that other standards take
    given: {system: frame}
    expect: {export_structureMaterial: steel, export_concreteWalls: false, export_seismicDriftLimit: 0.004}
