format: 1
from: ../example-design.yaml
subject: 1
examples:
  - name: 4.3.1-a on the limit
    given: {height: 3150, windDrift: 7/3150}
    expect: {4.3.1: pass 1}
  - name: 4.3.1 not met
    given: {windDrift: 1/440}
    expect: {4.3.1: fail}
  - name: 4.3.2/frequent on the limit
    given: {seismicDrift: 1/450}
    expect: {4.3.2/frequent: pass 1}
  - name: 4.3.2/frequent not met
    given: {seismicDrift: 1/440}
    expect: {4.3.2/frequent: fail}
  - name: 4.3.2-a too much in the rare earthquake
    given: {rareDrift: 45/3000}
    expect: {4.3.2/rare: fail 1.05}
  - name: 4.3.2/rare on the limit
    given: {rareDrift: 1/70}
    expect: {4.3.2/rare: pass 1}
  - name: 4.3.2/rare not applicable
    expect: {4.3.2/rare: not-applicable assumed}
  - name: 4.3.2/rare needs data
    given: {building: {analysis: {nonlinearMethod: pushover}}}
    expect: {4.3.2/rare: needs-data}
  - name: 4.3.4-a flats
    subject: building
    given: {height: 160, alongWindAcceleration: 0.12, acrossWindAcceleration: 0.22}
    expect: {4.3.4/along: pass 0.6, 4.3.4/across: fail 1.1}
  - name: 4.3.4 offices
    subject: building
    given: {height: 151, occupancy: office, alongWindAcceleration: 0.29, acrossWindAcceleration: 0.28}
    expect: {4.3.4/along: fail, 4.3.4/across: pass 1}
  - name: 4.3.4/across not applicable
    subject: building
    given: {height: 150}
    expect: {4.3.4/across: not-applicable}
  - name: 4.3.2 a largest drift below the mean one
    given: {seismicDrift: 1/900, meanDriftY: 7.5}
    expect: {4.3.2/frequent: fail 1.125 caution}
  - name: 4.3.4 the peak of both directions is small enough
    subject: building
    given: {height: 160, topAcceleration: 0.15}
    expect: {4.3.4/along: pass 0.75, 4.3.4/across: pass 0.75}
  - name: 4.3.4 it does not tell which direction is too much
    subject: building
    given: {height: 160, topAcceleration: 0.25}
    expect: {4.3.4/along: needs-data}
  - name: 4.3.4 a peak that neither stated direction explains
    subject: building
    given: {height: 160, topAcceleration: 0.25, alongWindAcceleration: 0.1, acrossWindAcceleration: 0.1}
    expect: {4.3.4/peak: fail 1.25}
  - name: 4.3.4 a peak that one direction explains
    subject: building
    given: {height: 160, topAcceleration: 0.25, acrossWindAcceleration: 0.25}
    expect: {4.3.4/across: fail, 4.3.4/peak: none}
  - name: 4.3.4 a peak on the limit
    subject: building
    given: {height: 160, topAcceleration: 0.2}
    expect: {4.3.4/peak: pass 1}
