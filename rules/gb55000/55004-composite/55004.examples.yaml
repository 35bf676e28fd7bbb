format: 1
from: ../example-design.yaml
subject: building
given: {structureMaterial: composite, height: 151}
examples:
  - name: 55004-4.2.4 quiet enough for any use
    given: {topAcceleration: 0.2}
    expect: {55004-4.2.4: pass 1, 55004-rest: manual}
  - name: 55004-4.2.4 more needs the use
    given: {topAcceleration: 0.25}
    expect: {55004-4.2.4: needs-data building.occupancy}
  - name: 55004-4.2.4 an office that sways across the wind
    given: {occupancy: office, alongWindAcceleration: 0.1, acrossWindAcceleration: 0.35}
    expect: {55004-4.2.4: fail 1.25}
  - name: 55004-4.2.4 at 150 m
    given: {height: 150}
    expect: {55004-4.2.4: not-applicable}
  - name: 55004-rest a steel building
    given: {structureMaterial: steel}
    expect: {55004-rest: not-applicable}
