format: 1
from: ../example-design.yaml
examples:
  - name: 1.0.2 the highest intensity
    given: {intensity: 8(0.30g)}
    expect: {1.0.2: none, 1.0.3: manual}
  - name: 1.0.2 intensity 9
    given: {intensity: 9, wallGrade: 1, width: 20 m}
    expect: {1.0.2: outside-scope E12, 3.4.2/walls: outside-scope, 4.1.5: outside-scope, 4.1.6: outside-scope}
  - name: 1.0.2 a factory
    given: {occupancy: industrial}
    expect: {1.0.2/use: outside-scope}
  - name: 1.0.2 a school
    given: {occupancy: school}
    expect: {1.0.2/use: none}
