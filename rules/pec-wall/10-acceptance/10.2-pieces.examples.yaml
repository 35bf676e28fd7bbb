format: 1
from: ../example-design.yaml
subject: I1
examples:
  - name: 10.2.6/hole-position on the limit
    given: {item: hole-position, deviations: [-5, 0, 5]}
    expect: {10.2.6/hole-position: pass 1 no-caution}
  - name: 10.2.6/hole-position not met
    given: {item: hole-position, deviations: [0, 0, 6]}
    expect: {10.2.6/hole-position: fail}
  - name: 10.2.6/hole-size on the limit
    given: {item: hole-size, deviations: [-5, 0, 5]}
    expect: {10.2.6/hole-size: pass 1 no-caution}
  - name: 10.2.6/hole-size not met
    given: {item: hole-size, deviations: [0, 0, 6]}
    expect: {10.2.6/hole-size: fail}
  - name: 10.2.6/opening-position on the limit
    given: {item: opening-position, deviations: [-10, 0, 10]}
    expect: {10.2.6/opening-position: pass 1 no-caution}
  - name: 10.2.6/opening-position not met
    given: {item: opening-position, deviations: [0, 0, 11]}
    expect: {10.2.6/opening-position: fail}
  - name: 10.2.6/opening-size on the limit
    given: {item: opening-size, deviations: [-10, 0, 10]}
    expect: {10.2.6/opening-size: pass 1 no-caution}
  - name: 10.2.6/opening-size not met
    given: {item: opening-size, deviations: [0, 0, 11]}
    expect: {10.2.6/opening-size: fail}
  - name: 10.2.6/starter-position on the limit
    given: {item: starter-position, deviations: [-5, 0, 5]}
    expect: {10.2.6/starter-position: pass 1 no-caution}
  - name: 10.2.6/starter-position not met
    given: {item: starter-position, deviations: [0, 0, 6]}
    expect: {10.2.6/starter-position: fail}
  - name: 10.2.6/starter-projection on the limit
    given: {item: starter-projection, deviations: [-5, 0, 10]}
    expect: {10.2.6/starter-projection: pass 1 no-caution}
  - name: 10.2.6/starter-projection not met
    given: {item: starter-projection, deviations: [0, 0, 11]}
    expect: {10.2.6/starter-projection: fail}
  - name: 10.2.6/plate-position on the limit
    given: {item: plate-position, deviations: [-5, 0, 5]}
    expect: {10.2.6/plate-position: pass 1 no-caution}
  - name: 10.2.6/plate-position not met
    given: {item: plate-position, deviations: [0, 0, 6]}
    expect: {10.2.6/plate-position: fail}
  - name: 10.2.6/plate-level on the limit
    given: {item: plate-level, deviations: [-5, 0, 0]}
    expect: {10.2.6/plate-level: pass 1 no-caution}
  - name: 10.2.6/plate-level not met
    given: {item: plate-level, deviations: [0, 0, 1]}
    expect: {10.2.6/plate-level: fail}
  - name: 10.2.6/bolt-position on the limit
    given: {item: bolt-position, deviations: [-2, 0, 2]}
    expect: {10.2.6/bolt-position: pass 1 no-caution}
  - name: 10.2.6/bolt-position not met
    given: {item: bolt-position, deviations: [0, 0, 3]}
    expect: {10.2.6/bolt-position: fail}
  - name: 10.2.6/bolt-projection on the limit
    given: {item: bolt-projection, deviations: [-5, 0, 10]}
    expect: {10.2.6/bolt-projection: pass 1 no-caution}
  - name: 10.2.6/bolt-projection not met
    given: {item: bolt-projection, deviations: [0, 0, 11]}
    expect: {10.2.6/bolt-projection: fail}
  - name: 10.2.6-a a short starter bar
    given: {item: starter-projection, sampled: 1, deviations: [-8]}
    expect: {10.2.6/starter-projection: fail 1.6 E47 caution}
  - name: 10.2.6/sample-share on the limit
    expect: {10.2.6/sample-share: pass 1}
  - name: 10.2.6/sample-share not met
    given: {lotSize: 31}
    expect: {10.2.6/sample-share: fail}
  - name: 10.2.6/sample-count on the limit
    expect: {10.2.6/sample-count: pass 1}
  - name: 10.2.6/sample-count not met
    given: {sampled: 2, lotSize: 10}
    expect: {10.2.6/sample-count: fail}
  - name: 10.2.6/records fully described
    subject: building
    expect: {10.2.6/records: none}
  - name: 10.2.6/records needs data
    subject: building
    given: {I1: {item: axis}}
    expect: {10.2.6/records: needs-data}
  - name: 10.2.6 more pieces claimed than values measured
    given: {lotSize: 100, sampled: 10}
    expect: {10.2.6/sample-share: fail 3.33333 caution}
  - name: 10.2.6 a point out is only advised of
    given: {deviations: [0, 0, 6]}
    expect: {10.2.6/hole-position: fail should}
