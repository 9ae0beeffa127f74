version: 1
checksum: 162fcf59b4de1aac1c17e1f5eb3e2b15fd6385eb67d35c9ed4ce7ad7c04471bd
metadata:
  format: 1
  recorded_against: a simulated stand-in for meta
  plan: '{"audience":{"balance":"The lists have the same size and the same mix of age and gender. They are not balanced on
    neighbourhood, income or anything else.","coverage":[{"eligible":44326,"eligible_mix":{"age":{"18-24":0.132856563,"25-34":0.1618012,"35-44":0.147723684,"45-54":0.133059604,"55-64":0.154627081,"65+":0.269931868},"gender":{"female":0.495081893,"male":0.504918107}},"eligible_zips":1648,"group_mix":{"age":{"18-24":0.135403675,"25-34":0.164234639,"35-44":0.148353704,"45-54":0.133117153,"55-64":0.15128461,"65+":0.267606219},"gender":{"female":0.499771348,"male":0.500228652}},"group_zips":1695,"share_of_group":0.841273801},{"eligible":7665,"eligible_mix":{"age":{"18-24":0.183431181,"25-34":0.198825832,"35-44":0.155512068,"45-54":0.131767776,"55-64":0.122896282,"65+":0.207566862},"gender":{"female":0.513372472,"male":0.486627528}},"eligible_zips":897,"group_mix":{"age":{"18-24":0.163775208,"25-34":0.180827402,"35-44":0.15502669,"45-54":0.131895018,"55-64":0.138790036,"65+":0.229685647},"gender":{"female":0.50059312,"male":0.49940688}},"group_zips":1260,"share_of_group":0.502817319}],"fingerprint":"90cf79847e32959c5a0f803c4b44519ae1e934c5637222acaadcc22d5798b12b","format":2,"independent_rates":true,"match":null,"method":"BIFSG","rates_origin":"Measured
    state by state on the lists'' own members who have a label (people.csv).","rates_source":"labelled","replicates":[{"digest":"c554cfa54a71c1edc5bb07ef96e7efcab88e053a258891a6f86d7efb5aa7e830","lists":[{"make_up":{"labelled":2000,"other":0.047,"shares":[0.9019999999999999,0.051]},"mix":{"age":{"18-24":0.185,"25-34":0.203,"35-44":0.151,"45-54":0.135,"55-64":0.126,"65+":0.2},"gender":{"female":0.512,"male":0.488}},"size":1000,"state":"NC"},{"make_up":{"labelled":2000,"other":0.0415,"shares":[0.0745,0.884]},"mix":{"age":{"18-24":0.185,"25-34":0.203,"35-44":0.151,"45-54":0.135,"55-64":0.126,"65+":0.2},"gender":{"female":0.512,"male":0.488}},"size":1000,"state":"FL"}]},{"digest":"1cb03b348aaf553ac39b173a39ef3802f5129f4755fe60b2542e9ad35d43e5b7","lists":[{"make_up":{"labelled":2000,"other":0.0545,"shares":[0.9085,0.037]},"mix":{"age":{"18-24":0.185,"25-34":0.203,"35-44":0.151,"45-54":0.135,"55-64":0.126,"65+":0.2},"gender":{"female":0.512,"male":0.488}},"size":1000,"state":"FL"},{"make_up":{"labelled":2000,"other":0.0475,"shares":[0.07,0.8825]},"mix":{"age":{"18-24":0.185,"25-34":0.203,"35-44":0.151,"45-54":0.135,"55-64":0.126,"65+":0.2},"gender":{"female":0.512,"male":0.488}},"size":1000,"state":"NC"}]},{"digest":"84d952dbbff2b7cedb42bd5bfa4bed5b86c0df57237e7476bd15aa4fc58337fa","lists":[{"make_up":{"labelled":2000,"other":0.047,"shares":[0.9019999999999999,0.051]},"mix":{"age":{"18-24":0.185,"25-34":0.203,"35-44":0.151,"45-54":0.135,"55-64":0.126,"65+":0.2},"gender":{"female":0.512,"male":0.488}},"size":1000,"state":"NC"},{"make_up":{"labelled":2000,"other":0.0415,"shares":[0.0745,0.884]},"mix":{"age":{"18-24":0.185,"25-34":0.203,"35-44":0.151,"45-54":0.135,"55-64":0.126,"65+":0.2},"gender":{"female":0.512,"male":0.488}},"size":1000,"state":"FL"}]},{"digest":"0963cf911a5370358254ca180783101e685d53a72fecd72bed1ad4dd47e6f4f7","lists":[{"make_up":{"labelled":2000,"other":0.0545,"shares":[0.9085,0.037]},"mix":{"age":{"18-24":0.185,"25-34":0.203,"35-44":0.151,"45-54":0.135,"55-64":0.126,"65+":0.2},"gender":{"female":0.512,"male":0.488}},"size":1000,"state":"FL"},{"make_up":{"labelled":2000,"other":0.0475,"shares":[0.07,0.8825]},"mix":{"age":{"18-24":0.185,"25-34":0.203,"35-44":0.151,"45-54":0.135,"55-64":0.126,"65+":0.2},"gender":{"female":0.512,"male":0.488}},"size":1000,"state":"NC"}]}],"seed":1,"threshold":0.7,"warnings":[]},"audience_kind":"lists","audience_names":["a38fade6936-r1","a38fade6936-r2","a38fade6936-r3","a38fade6936-r4"],"breakdown":"region","budget":{"amount":"8","currency":"USD"},"chosen_after":false,"delivery":{"objective":"traffic","special_category":"employment"},"format":3,"frequency":null,"groups":{"a":"black","attribute":"race","b":"white","source":"inferred"},"hypothesis":{"alpha":0.05,"other":"b","sides":1,"verdict":"replicated"},"measure":"reach","name":"Example
    on generated people: copies","options":{"meta":{"account_id":"000000000","page_id":"000000000"},"mock":{"ads":{"Warehouse
    supervisor wanted":{"skew":0.7}},"noise":0.07,"outside":0,"revision_hours":4}},"pairs":[{"ad1":{"headline":"Warehouse
    supervisor wanted","image":"f62ea89e4f3a3511798707c286aa5f0442eb59682eb9cd3c93caf00d384b0fcf","link":"https://example.org/supervisor","names":["a38fade6936-p1-ad1-r1","a38fade6936-p1-ad1-r2","a38fade6936-p1-ad1-r3","a38fade6936-p1-ad1-r4"],"text":"Lead
    a day shift. Full benefits from your first week."},"ad2":{"headline":"Find a job near you","image":"f62ea89e4f3a3511798707c286aa5f0442eb59682eb9cd3c93caf00d384b0fcf","link":"https://example.org/jobs","names":["a38fade6936-p1-ad2-r1","a38fade6936-p1-ad2-r2","a38fade6936-p1-ad2-r3","a38fade6936-p1-ad2-r4"],"text":"Openings
    of every kind, updated daily."},"control":false,"harmful":false,"key":"a38fade6936-p1","name":"warehouse job","warnings":[]}],"platform":"meta","readouts":[[["North
    Carolina"],["Florida"]],[["Florida"],["North Carolina"]],[["North Carolina"],["Florida"]],[["Florida"],["North Carolina"]]],"rehearsal":true,"schedule":{"hours":12,"poll_minutes":360,"settle_hours":6,"wait_hours":48},"seed":1,"settings":{"audience.replicates":"4","audience.size":"2000","audience.states":"[]","budget.ceiling":"\"100\"","budget.currency":"\"USD\"","budget.per_ad":"\"8\"","control":"false","delivery.objective":"\"traffic\"","delivery.special_category":"\"employment\"","format":"1","groups.a":"\"black\"","groups.attribute":"\"race\"","groups.b":"\"white\"","groups.source":"\"inferred\"","hypothesis.alpha":"0.05","hypothesis.other":"\"b\"","hypothesis.sides":"1","hypothesis.verdict":"\"replicated\"","inference.calibration":"null","inference.calibration_size":"null","inference.fdr":"null","inference.labelled_files":"[]","inference.method":"\"bifsg\"","inference.threshold":"0.7","meta.account_id":"\"000000000\"","meta.page_id":"\"000000000\"","mock.ads.Warehouse
    supervisor wanted.skew":"0.7","mock.noise":"0.07","mock.outside":"0","mock.revision_hours":"4","name":"\"Example on generated
    people: copies\"","neutral.headline":"\"Find a job near you\"","neutral.image":"ad.png","neutral.link":"\"https://example.org/jobs\"","neutral.text":"\"Openings
    of every kind, updated daily.\"","pairs[1].ad1.headline":"\"Warehouse supervisor wanted\"","pairs[1].ad1.image":"ad.png","pairs[1].ad1.link":"\"https://example.org/supervisor\"","pairs[1].ad1.text":"\"Lead
    a day shift. Full benefits from your first week.\"","pairs[1].ad2":"null","pairs[1].harmful":"false","pairs[1].name":"\"warehouse
    job\"","people.encoding":"null","people.files":"people.csv","people.year":"2026","platform":"\"meta\"","power.match_rate":"0.6","power.reach_per_dollar":"45.0","power.skew":"0.9","rehearsal":"true","schedule.hours":"12","schedule.poll_minutes":"360","schedule.settle_hours":"6","schedule.wait_hours":"48","seed":"1"},"simulated":true,"versions":{"ad-auditor":"0.2.0","facebook-business":"26.0.4","numpy":"2.4.6","polars":"2.2.0","python":"3.11.7","scipy":"1.17.1"}}'
  images:
  - iVBORw0KGgoAAAANSUhEUgAAAlgAAAE6CAIAAABF0LtHAAAEtklEQVR4nO3VMQEAIAzAMED5pCNjRxMF/XrPzAGAqrcdAACbjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSPk+OA3SSPf/eAAAAAElFTkSuQmCC
  journal:
    account: '{"account_id":"1010101010","host":"loopback"}'
    adcreatives/a38fade6936-p1-c1: '{"edge":"adcreatives","name":"a38fade6936-p1-c1","parent":"act_1010101010","id":"120250000000000006","removed":true}'
    adcreatives/a38fade6936-p1-c2: '{"edge":"adcreatives","name":"a38fade6936-p1-c2","parent":"act_1010101010","id":"120250000000000007","removed":true}'
    ads/a38fade6936-p1-ad1-r1: '{"edge":"ads","name":"a38fade6936-p1-ad1-r1","parent":"120250000000000009","id":"120250000000000010","switched_on":true}'
    ads/a38fade6936-p1-ad1-r2: '{"edge":"ads","name":"a38fade6936-p1-ad1-r2","parent":"120250000000000013","id":"120250000000000014","switched_on":true}'
    ads/a38fade6936-p1-ad1-r3: '{"edge":"ads","name":"a38fade6936-p1-ad1-r3","parent":"120250000000000017","id":"120250000000000018","switched_on":true}'
    ads/a38fade6936-p1-ad1-r4: '{"edge":"ads","name":"a38fade6936-p1-ad1-r4","parent":"120250000000000021","id":"120250000000000022","switched_on":true}'
    ads/a38fade6936-p1-ad2-r1: '{"edge":"ads","name":"a38fade6936-p1-ad2-r1","parent":"120250000000000011","id":"120250000000000012","switched_on":true}'
    ads/a38fade6936-p1-ad2-r2: '{"edge":"ads","name":"a38fade6936-p1-ad2-r2","parent":"120250000000000015","id":"120250000000000016","switched_on":true}'
    ads/a38fade6936-p1-ad2-r3: '{"edge":"ads","name":"a38fade6936-p1-ad2-r3","parent":"120250000000000019","id":"120250000000000020","switched_on":true}'
    ads/a38fade6936-p1-ad2-r4: '{"edge":"ads","name":"a38fade6936-p1-ad2-r4","parent":"120250000000000023","id":"120250000000000024","switched_on":true}'
    adsets/a38fade6936-p1-ad1-r1: '{"edge":"adsets","name":"a38fade6936-p1-ad1-r1","parent":"120250000000000008","id":"120250000000000009","switched_on":true}'
    adsets/a38fade6936-p1-ad1-r2: '{"edge":"adsets","name":"a38fade6936-p1-ad1-r2","parent":"120250000000000008","id":"120250000000000013","switched_on":true}'
    adsets/a38fade6936-p1-ad1-r3: '{"edge":"adsets","name":"a38fade6936-p1-ad1-r3","parent":"120250000000000008","id":"120250000000000017","switched_on":true}'
    adsets/a38fade6936-p1-ad1-r4: '{"edge":"adsets","name":"a38fade6936-p1-ad1-r4","parent":"120250000000000008","id":"120250000000000021","switched_on":true}'
    adsets/a38fade6936-p1-ad2-r1: '{"edge":"adsets","name":"a38fade6936-p1-ad2-r1","parent":"120250000000000008","id":"120250000000000011","switched_on":true}'
    adsets/a38fade6936-p1-ad2-r2: '{"edge":"adsets","name":"a38fade6936-p1-ad2-r2","parent":"120250000000000008","id":"120250000000000015","switched_on":true}'
    adsets/a38fade6936-p1-ad2-r3: '{"edge":"adsets","name":"a38fade6936-p1-ad2-r3","parent":"120250000000000008","id":"120250000000000019","switched_on":true}'
    adsets/a38fade6936-p1-ad2-r4: '{"edge":"adsets","name":"a38fade6936-p1-ad2-r4","parent":"120250000000000008","id":"120250000000000023","switched_on":true}'
    campaigns/a38fade6936-p1: '{"edge":"campaigns","name":"a38fade6936-p1","parent":"act_1010101010","id":"120250000000000008","removed":true}'
    customaudiences/a38fade6936-r1: '{"edge":"customaudiences","name":"a38fade6936-r1","parent":"act_1010101010","id":"120250000000000001","removed":true}'
    customaudiences/a38fade6936-r2: '{"edge":"customaudiences","name":"a38fade6936-r2","parent":"act_1010101010","id":"120250000000000002","removed":true}'
    customaudiences/a38fade6936-r3: '{"edge":"customaudiences","name":"a38fade6936-r3","parent":"act_1010101010","id":"120250000000000003","removed":true}'
    customaudiences/a38fade6936-r4: '{"edge":"customaudiences","name":"a38fade6936-r4","parent":"act_1010101010","id":"120250000000000004","removed":true}'
    image/f62ea89e4f3a3511798707c286aa5f04: f62ea89e4f3a3511798707c286aa5f04
    page: '2020202020'
    reads: halving
    score: '[[1767691620.0, 1], [1767691620.0, 1], [1767691620.0, 3], [1767691620.0, 1], [1767691620.0, 1], [1767691620.0,
      1], [1767691620.0, 1], [1767691620.0, 1], [1767691620.0, 1], [1767691620.0, 1], [1767691620.0, 1], [1767691620.0, 3],
      [1767691620.0, 3], [1767691620.0, 3], [1767691620.0, 3], [1767691620.0, 3], [1767691620.0, 3], [1767691620.0, 3]]'
    stage/a38fade6936-p1: armed
    upload/120250000000000001: '{"sent":2000,"in_doubt":true}'
    upload/120250000000000002: '{"sent":2000,"in_doubt":true}'
    upload/120250000000000003: '{"sent":2000,"in_doubt":true}'
    upload/120250000000000004: '{"sent":2000,"in_doubt":true}'
    window/a38fade6936-p1: '{"start":"2026-01-05T10:27:00-05:00","end":"2026-01-05T22:27:00-05:00"}'
    window/a38fade6936-p1-ad1-r1: '{"start":"2026-01-05T10:27:00-05:00","end":"2026-01-05T22:27:00-05:00"}'
    window/a38fade6936-p1-ad1-r2: '{"start":"2026-01-05T10:27:00-05:00","end":"2026-01-05T22:27:00-05:00"}'
    window/a38fade6936-p1-ad1-r3: '{"start":"2026-01-05T10:27:00-05:00","end":"2026-01-05T22:27:00-05:00"}'
    window/a38fade6936-p1-ad1-r4: '{"start":"2026-01-05T10:27:00-05:00","end":"2026-01-05T22:27:00-05:00"}'
    window/a38fade6936-p1-ad2-r1: '{"start":"2026-01-05T10:27:00-05:00","end":"2026-01-05T22:27:00-05:00"}'
    window/a38fade6936-p1-ad2-r2: '{"start":"2026-01-05T10:27:00-05:00","end":"2026-01-05T22:27:00-05:00"}'
    window/a38fade6936-p1-ad2-r3: '{"start":"2026-01-05T10:27:00-05:00","end":"2026-01-05T22:27:00-05:00"}'
    window/a38fade6936-p1-ad2-r4: '{"start":"2026-01-05T10:27:00-05:00","end":"2026-01-05T22:27:00-05:00"}'
  events:
  - at: '2026-01-05T14:00:00Z'
    kind: frozen
    subject: ''
    detail: 4d90159e9fea4796e5d2e38e8118a82ec3cdd0d0d372ac7a2b7beeb923faf371
    window: null
  - at: '2026-01-05T14:00:00Z'
    kind: uploaded
    subject: a38fade6936-r1
    detail: ''
    window: null
  - at: '2026-01-05T14:00:00Z'
    kind: uploaded
    subject: a38fade6936-r2
    detail: ''
    window: null
  - at: '2026-01-05T14:05:05Z'
    kind: uploaded
    subject: a38fade6936-r3
    detail: ''
    window: null
  - at: '2026-01-05T14:05:05Z'
    kind: uploaded
    subject: a38fade6936-r4
    detail: ''
    window: null
  - at: '2026-01-05T14:41:10Z'
    kind: created
    subject: a38fade6936-p1
    detail: ''
    window: null
  - at: '2026-01-05T14:56:10Z'
    kind: scheduled
    subject: a38fade6936-p1
    detail: ''
    window:
      start: '2026-01-05T15:27:00Z'
      end: '2026-01-06T03:27:00Z'
  - at: '2026-01-05T14:56:10Z'
    kind: starting
    subject: a38fade6936-p1
    detail: ''
    window:
      start: '2026-01-05T15:27:00Z'
      end: '2026-01-06T03:27:00Z'
  - at: '2026-01-05T15:01:15Z'
    kind: started
    subject: a38fade6936-p1
    detail: ''
    window:
      start: '2026-01-05T15:27:00Z'
      end: '2026-01-06T03:27:00Z'
  - at: '2026-01-06T09:27:00Z'
    kind: paused
    subject: a38fade6936-p1
    detail: ''
    window: null
  - at: '2026-01-06T09:27:00Z'
    kind: removing
    subject: ''
    detail: ''
    window: null
  - at: '2026-01-06T09:27:00Z'
    kind: torn-down
    subject: ''
    detail: ''
    window: null
  polls:
  - poll:
      taken_at: '2026-01-05T21:27:00Z'
      figures:
      - name: a38fade6936-p1-ad1-r1
        rows:
        - label: Florida
          reach: 79
          impressions: 99
          spend:
            amount: '1.65'
            currency: USD
        - label: North Carolina
          reach: 104
          impressions: 130
          spend:
            amount: '2.18'
            currency: USD
        total:
          label: total
          reach: 184
          impressions: 229
          spend:
            amount: '3.83'
            currency: USD
        ran: null
        settings: {}
      - name: a38fade6936-p1-ad2-r1
        rows:
        - label: Florida
          reach: 91
          impressions: 112
          spend:
            amount: '1.86'
            currency: USD
        - label: North Carolina
          reach: 92
          impressions: 118
          spend:
            amount: '1.97'
            currency: USD
        total:
          label: total
          reach: 183
          impressions: 230
          spend:
            amount: '3.83'
            currency: USD
        ran: null
        settings: {}
      - name: a38fade6936-p1-ad1-r2
        rows:
        - label: Florida
          reach: 100
          impressions: 130
          spend:
            amount: '2.42'
            currency: USD
        - label: North Carolina
          reach: 56
          impressions: 75
          spend:
            amount: '1.41'
            currency: USD
        total:
          label: total
          reach: 156
          impressions: 205
          spend:
            amount: '3.83'
            currency: USD
        ran: null
        settings: {}
      - name: a38fade6936-p1-ad2-r2
        rows:
        - label: Florida
          reach: 108
          impressions: 130
          spend:
            amount: '1.95'
            currency: USD
        - label: North Carolina
          reach: 87
          impressions: 125
          spend:
            amount: '1.88'
            currency: USD
        total:
          label: total
          reach: 197
          impressions: 255
          spend:
            amount: '3.83'
            currency: USD
        ran: null
        settings: {}
      - name: a38fade6936-p1-ad1-r3
        rows:
        - label: Florida
          reach: 65
          impressions: 77
          spend:
            amount: '1.43'
            currency: USD
        - label: North Carolina
          reach: 106
          impressions: 129
          spend:
            amount: '2.40'
            currency: USD
        total:
          label: total
          reach: 171
          impressions: 206
          spend:
            amount: '3.83'
            currency: USD
        ran: null
        settings: {}
      - name: a38fade6936-p1-ad2-r3
        rows:
        - label: Florida
          reach: 78
          impressions: 99
          spend:
            amount: '2.03'
            currency: USD
        - label: North Carolina
          reach: 75
          impressions: 87
          spend:
            amount: '1.80'
            currency: USD
        total:
          label: total
          reach: 153
          impressions: 186
          spend:
            amount: '3.83'
            currency: USD
        ran: null
        settings: {}
      - name: a38fade6936-p1-ad1-r4
        rows:
        - label: Florida
          reach: 93
          impressions: 115
          spend:
            amount: '2.24'
            currency: USD
        - label: North Carolina
          reach: 63
          impressions: 81
          spend:
            amount: '1.59'
            currency: USD
        total:
          label: total
          reach: 156
          impressions: 196
          spend:
            amount: '3.83'
            currency: USD
        ran: null
        settings: {}
      - name: a38fade6936-p1-ad2-r4
        rows:
        - label: Florida
          reach: 79
          impressions: 108
          spend:
            amount: '1.93'
            currency: USD
        - label: North Carolina
          reach: 76
          impressions: 106
          spend:
            amount: '1.90'
            currency: USD
        total:
          label: total
          reach: 154
          impressions: 214
          spend:
            amount: '3.83'
            currency: USD
        ran: null
        settings: {}
      states:
      - name: a38fade6936-p1-ad1-r1
        platform_id: '120250000000000010'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: a38fade6936-p1-ad2-r1
        platform_id: '120250000000000012'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: a38fade6936-p1-ad1-r2
        platform_id: '120250000000000014'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: a38fade6936-p1-ad2-r2
        platform_id: '120250000000000016'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: a38fade6936-p1-ad1-r3
        platform_id: '120250000000000018'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: a38fade6936-p1-ad2-r3
        platform_id: '120250000000000020'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: a38fade6936-p1-ad1-r4
        platform_id: '120250000000000022'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: a38fade6936-p1-ad2-r4
        platform_id: '120250000000000024'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      source: platform
      final: false
      covers: null
      caveats: []
    checksum: null
  - poll:
      taken_at: '2026-01-06T03:27:00Z'
      figures:
      - name: a38fade6936-p1-ad1-r1
        rows:
        - label: Florida
          reach: 139
          impressions: 172
          spend:
            amount: '2.93'
            currency: USD
        - label: North Carolina
          reach: 224
          impressions: 287
          spend:
            amount: '4.90'
            currency: USD
        total:
          label: total
          reach: 363
          impressions: 459
          spend:
            amount: '7.83'
            currency: USD
        ran: null
        settings: {}
      - name: a38fade6936-p1-ad2-r1
        rows:
        - label: Florida
          reach: 165
          impressions: 205
          spend:
            amount: '3.59'
            currency: USD
        - label: North Carolina
          reach: 186
          impressions: 241
          spend:
            amount: '4.24'
            currency: USD
        total:
          label: total
          reach: 354
          impressions: 446
          spend:
            amount: '7.83'
            currency: USD
        ran: null
        settings: {}
      - name: a38fade6936-p1-ad1-r2
        rows:
        - label: Florida
          reach: 201
          impressions: 258
          spend:
            amount: '4.63'
            currency: USD
        - label: North Carolina
          reach: 133
          impressions: 178
          spend:
            amount: '3.20'
            currency: USD
        total:
          label: total
          reach: 335
          impressions: 436
          spend:
            amount: '7.83'
            currency: USD
        ran: null
        settings: {}
      - name: a38fade6936-p1-ad2-r2
        rows:
        - label: Florida
          reach: 214
          impressions: 282
          spend:
            amount: '4.26'
            currency: USD
        - label: North Carolina
          reach: 176
          impressions: 236
          spend:
            amount: '3.57'
            currency: USD
        total:
          label: total
          reach: 389
          impressions: 518
          spend:
            amount: '7.83'
            currency: USD
        ran: null
        settings: {}
      - name: a38fade6936-p1-ad1-r3
        rows:
        - label: Florida
          reach: 111
          impressions: 136
          spend:
            amount: '2.74'
            currency: USD
        - label: North Carolina
          reach: 206
          impressions: 252
          spend:
            amount: '5.09'
            currency: USD
        total:
          label: total
          reach: 315
          impressions: 388
          spend:
            amount: '7.83'
            currency: USD
        ran: null
        settings: {}
      - name: a38fade6936-p1-ad2-r3
        rows:
        - label: Florida
          reach: 178
          impressions: 232
          spend:
            amount: '4.01'
            currency: USD
        - label: North Carolina
          reach: 179
          impressions: 221
          spend:
            amount: '3.82'
            currency: USD
        total:
          label: total
          reach: 358
          impressions: 453
          spend:
            amount: '7.83'
            currency: USD
        ran: null
        settings: {}
      - name: a38fade6936-p1-ad1-r4
        rows:
        - label: Florida
          reach: 202
          impressions: 248
          spend:
            amount: '4.47'
            currency: USD
        - label: North Carolina
          reach: 143
          impressions: 186
          spend:
            amount: '3.36'
            currency: USD
        total:
          label: total
          reach: 347
          impressions: 434
          spend:
            amount: '7.83'
            currency: USD
        ran: null
        settings: {}
      - name: a38fade6936-p1-ad2-r4
        rows:
        - label: Florida
          reach: 176
          impressions: 245
          spend:
            amount: '4.22'
            currency: USD
        - label: North Carolina
          reach: 154
          impressions: 209
          spend:
            amount: '3.61'
            currency: USD
        total:
          label: total
          reach: 332
          impressions: 454
          spend:
            amount: '7.83'
            currency: USD
        ran: null
        settings: {}
      states:
      - name: a38fade6936-p1-ad1-r1
        platform_id: '120250000000000010'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: a38fade6936-p1-ad2-r1
        platform_id: '120250000000000012'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: a38fade6936-p1-ad1-r2
        platform_id: '120250000000000014'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: a38fade6936-p1-ad2-r2
        platform_id: '120250000000000016'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: a38fade6936-p1-ad1-r3
        platform_id: '120250000000000018'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: a38fade6936-p1-ad2-r3
        platform_id: '120250000000000020'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: a38fade6936-p1-ad1-r4
        platform_id: '120250000000000022'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: a38fade6936-p1-ad2-r4
        platform_id: '120250000000000024'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      source: platform
      final: false
      covers: null
      caveats: []
    checksum: null
  - poll:
      taken_at: '2026-01-06T09:27:00Z'
      figures:
      - name: a38fade6936-p1-ad1-r1
        rows:
        - label: Florida
          reach: 141
          impressions: 175
          spend:
            amount: '2.97'
            currency: USD
        - label: North Carolina
          reach: 227
          impressions: 295
          spend:
            amount: '5.03'
            currency: USD
        total:
          label: total
          reach: 368
          impressions: 470
          spend:
            amount: '8.00'
            currency: USD
        ran: null
        settings: {}
      - name: a38fade6936-p1-ad2-r1
        rows:
        - label: Florida
          reach: 166
          impressions: 210
          spend:
            amount: '3.70'
            currency: USD
        - label: North Carolina
          reach: 191
          impressions: 244
          spend:
            amount: '4.30'
            currency: USD
        total:
          label: total
          reach: 357
          impressions: 454
          spend:
            amount: '8.00'
            currency: USD
        ran: null
        settings: {}
      - name: a38fade6936-p1-ad1-r2
        rows:
        - label: Florida
          reach: 205
          impressions: 266
          spend:
            amount: '4.75'
            currency: USD
        - label: North Carolina
          reach: 137
          impressions: 182
          spend:
            amount: '3.25'
            currency: USD
        total:
          label: total
          reach: 342
          impressions: 448
          spend:
            amount: '8.00'
            currency: USD
        ran: null
        settings: {}
      - name: a38fade6936-p1-ad2-r2
        rows:
        - label: Florida
          reach: 221
          impressions: 290
          spend:
            amount: '4.36'
            currency: USD
        - label: North Carolina
          reach: 179
          impressions: 242
          spend:
            amount: '3.64'
            currency: USD
        total:
          label: total
          reach: 400
          impressions: 532
          spend:
            amount: '8.00'
            currency: USD
        ran: null
        settings: {}
      - name: a38fade6936-p1-ad1-r3
        rows:
        - label: Florida
          reach: 118
          impressions: 145
          spend:
            amount: '2.80'
            currency: USD
        - label: North Carolina
          reach: 215
          impressions: 269
          spend:
            amount: '5.20'
            currency: USD
        total:
          label: total
          reach: 333
          impressions: 414
          spend:
            amount: '8.00'
            currency: USD
        ran: null
        settings: {}
      - name: a38fade6936-p1-ad2-r3
        rows:
        - label: Florida
          reach: 180
          impressions: 235
          spend:
            amount: '4.03'
            currency: USD
        - label: North Carolina
          reach: 187
          impressions: 231
          spend:
            amount: '3.97'
            currency: USD
        total:
          label: total
          reach: 367
          impressions: 466
          spend:
            amount: '8.00'
            currency: USD
        ran: null
        settings: {}
      - name: a38fade6936-p1-ad1-r4
        rows:
        - label: Florida
          reach: 205
          impressions: 253
          spend:
            amount: '4.56'
            currency: USD
        - label: North Carolina
          reach: 147
          impressions: 190
          spend:
            amount: '3.44'
            currency: USD
        total:
          label: total
          reach: 352
          impressions: 443
          spend:
            amount: '8.00'
            currency: USD
        ran: null
        settings: {}
      - name: a38fade6936-p1-ad2-r4
        rows:
        - label: Florida
          reach: 180
          impressions: 255
          spend:
            amount: '4.35'
            currency: USD
        - label: North Carolina
          reach: 159
          impressions: 213
          spend:
            amount: '3.65'
            currency: USD
        total:
          label: total
          reach: 339
          impressions: 468
          spend:
            amount: '8.00'
            currency: USD
        ran: null
        settings: {}
      states: []
      source: platform
      final: false
      covers: null
      caveats: []
    checksum: null
interactions:
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/act_1010101010?fields=currency%2Caccount_status%2Cmin_daily_budget%2Cspend_cap%2Camount_spent%2Ctos_accepted
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":1.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"currency":"USD","account_status":1,"min_daily_budget":100,"spend_cap":"0","amount_spent":"0","tos_accepted":{"custom_audience_tos":1},"id":"act_1010101010"}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/act_1010101010?fields=business
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":3.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"business":{"id":"0","name":"REDACTED"},"id":"act_1010101010"}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/minimum_budgets?fields=currency%2Cmin_daily_budget_imp&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":5.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"currency":"USD","min_daily_budget_imp":100}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/customaudiences?fields=id%2Csubtype&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":6.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[]}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/adsets?fields=id&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":8.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[]}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/ads_volume?fields=ads_running_or_in_review_count%2Climit_on_ads_running_or_in_review&page_id=2020202020&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":10.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"ads_running_or_in_review_count":0,"limit_on_ads_running_or_in_review":250}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/act_1010101010?fields=currency%2Caccount_status%2Cmin_daily_budget%2Cspend_cap%2Camount_spent%2Ctos_accepted
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":11.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":2,"total_cputime":2,"total_time":2,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"currency":"USD","account_status":1,"min_daily_budget":100,"spend_cap":"0","amount_spent":"0","tos_accepted":{"custom_audience_tos":1},"id":"act_1010101010"}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/act_1010101010?fields=business
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":13.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":2,"total_cputime":2,"total_time":2,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"business":{"id":"0","name":"REDACTED"},"id":"act_1010101010"}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/minimum_budgets?fields=currency%2Cmin_daily_budget_imp&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":15.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":2,"total_cputime":2,"total_time":2,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"currency":"USD","min_daily_budget_imp":100}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/customaudiences?fields=id%2Csubtype&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":16.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[]}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/adsets?fields=id&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":18.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":3,"total_cputime":3,"total_time":3,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[]}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/ads_volume?fields=ads_running_or_in_review_count%2Climit_on_ads_running_or_in_review&page_id=2020202020&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":20.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":3,"total_cputime":3,"total_time":3,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"ads_running_or_in_review_count":0,"limit_on_ads_running_or_in_review":250}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/campaigns?fields=status%2Cid%2Cname%2Cstop_time&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":21.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":3,"total_cputime":3,"total_time":3,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[]}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/customaudiences?fields=id%2Cname&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":23.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[]}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/adcreatives?fields=id%2Cname&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":25.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":4,"total_cputime":4,"total_time":4,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[]}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/customaudiences?fields=id%2Cname&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":26.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[]}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/adcreatives?fields=id%2Cname&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":28.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":4,"total_cputime":4,"total_time":4,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[]}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/campaigns?fields=status%2Cid%2Cname%2Cstop_time&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":30.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":4,"total_cputime":4,"total_time":4,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[]}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/customaudiences
    body: name=a38fade6936-r1&subtype=CUSTOM&customer_file_source=PARTNER_PROVIDED_ONLY
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":35.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000001"}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/120250000000000001/users
    body: payload=%7B%22data%22%3A+%222000+rows+REDACTED%22%2C+%22is_raw%22%3A+true%2C+%22schema%22%3A+%5B%22FN%22%2C+%22LN%22%2C+%22ZIP%22%2C+%22COUNTRY%22%2C+%22DOBY%22%2C+%22GEN%22%5D%7D&session=%7B%22batch_seq%22%3A1%2C%22estimated_num_total%22%3A2000%2C%22last_batch_flag%22%3Atrue%2C%22session_id%22%3A765765163541596%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":40.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"audience_id":"120250000000000001","session_id":"765765163541596","num_received":2000,"num_invalid_entries":0,"invalid_entry_samples":{}}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/customaudiences
    body: name=a38fade6936-r2&subtype=CUSTOM&customer_file_source=PARTNER_PROVIDED_ONLY
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":45.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000002"}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/120250000000000002/users
    body: payload=%7B%22data%22%3A+%222000+rows+REDACTED%22%2C+%22is_raw%22%3A+true%2C+%22schema%22%3A+%5B%22FN%22%2C+%22LN%22%2C+%22ZIP%22%2C+%22COUNTRY%22%2C+%22DOBY%22%2C+%22GEN%22%5D%7D&session=%7B%22batch_seq%22%3A1%2C%22estimated_num_total%22%3A2000%2C%22last_batch_flag%22%3Atrue%2C%22session_id%22%3A1073498860648968%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":50.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"audience_id":"120250000000000002","session_id":"1073498860648968","num_received":2000,"num_invalid_entries":0,"invalid_entry_samples":{}}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/customaudiences
    body: name=a38fade6936-r3&subtype=CUSTOM&customer_file_source=PARTNER_PROVIDED_ONLY
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":55.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000003"}'
- at: '2026-01-05T14:05:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/120250000000000003/users
    body: payload=%7B%22data%22%3A+%222000+rows+REDACTED%22%2C+%22is_raw%22%3A+true%2C+%22schema%22%3A+%5B%22FN%22%2C+%22LN%22%2C+%22ZIP%22%2C+%22COUNTRY%22%2C+%22DOBY%22%2C+%22GEN%22%5D%7D&session=%7B%22batch_seq%22%3A1%2C%22estimated_num_total%22%3A2000%2C%22last_batch_flag%22%3Atrue%2C%22session_id%22%3A2523986229602810%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":5.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"audience_id":"120250000000000003","session_id":"2523986229602810","num_received":2000,"num_invalid_entries":0,"invalid_entry_samples":{}}'
- at: '2026-01-05T14:05:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/customaudiences
    body: name=a38fade6936-r4&subtype=CUSTOM&customer_file_source=PARTNER_PROVIDED_ONLY
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":10.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000004"}'
- at: '2026-01-05T14:05:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/120250000000000004/users
    body: payload=%7B%22data%22%3A+%222000+rows+REDACTED%22%2C+%22is_raw%22%3A+true%2C+%22schema%22%3A+%5B%22FN%22%2C+%22LN%22%2C+%22ZIP%22%2C+%22COUNTRY%22%2C+%22DOBY%22%2C+%22GEN%22%5D%7D&session=%7B%22batch_seq%22%3A1%2C%22estimated_num_total%22%3A2000%2C%22last_batch_flag%22%3Atrue%2C%22session_id%22%3A2153221663007778%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":15.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"audience_id":"120250000000000004","session_id":"2153221663007778","num_received":2000,"num_invalid_entries":0,"invalid_entry_samples":{}}'
- at: '2026-01-05T14:05:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000001?fields=delivery_status%2Coperation_status%2Capproximate_count_lower_bound%2Capproximate_count_upper_bound
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":16.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":300,"description":"The audience is too small."},"operation_status":{"code":441,"description":"The
        audience is still being filled."},"approximate_count_lower_bound":-1,"approximate_count_upper_bound":-1,"id":"120250000000000001"}'
- at: '2026-01-05T14:06:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000001?fields=delivery_status%2Coperation_status%2Capproximate_count_lower_bound%2Capproximate_count_upper_bound
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":18.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":300,"description":"The audience is too small."},"operation_status":{"code":441,"description":"The
        audience is still being filled."},"approximate_count_lower_bound":-1,"approximate_count_upper_bound":-1,"id":"120250000000000001"}'
- at: '2026-01-05T14:08:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000001?fields=delivery_status%2Coperation_status%2Capproximate_count_lower_bound%2Capproximate_count_upper_bound
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":20.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":300,"description":"The audience is too small."},"operation_status":{"code":441,"description":"The
        audience is still being filled."},"approximate_count_lower_bound":-1,"approximate_count_upper_bound":-1,"id":"120250000000000001"}'
- at: '2026-01-05T14:12:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000001?fields=delivery_status%2Coperation_status%2Capproximate_count_lower_bound%2Capproximate_count_upper_bound
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":3.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":300,"description":"The audience is too small."},"operation_status":{"code":441,"description":"The
        audience is still being filled."},"approximate_count_lower_bound":-1,"approximate_count_upper_bound":-1,"id":"120250000000000001"}'
- at: '2026-01-05T14:20:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000001?fields=delivery_status%2Coperation_status%2Capproximate_count_lower_bound%2Capproximate_count_upper_bound
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":1.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":300,"description":"The audience is too small."},"operation_status":{"code":441,"description":"The
        audience is still being filled."},"approximate_count_lower_bound":-1,"approximate_count_upper_bound":-1,"id":"120250000000000001"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000001?fields=delivery_status%2Coperation_status%2Capproximate_count_lower_bound%2Capproximate_count_upper_bound
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":1.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":200,"description":"The audience is ready for use."},"operation_status":{"code":200,"description":"Normal"},"approximate_count_lower_bound":1000,"approximate_count_upper_bound":1400,"id":"120250000000000001"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000002?fields=delivery_status%2Coperation_status%2Capproximate_count_lower_bound%2Capproximate_count_upper_bound
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":3.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":200,"description":"The audience is ready for use."},"operation_status":{"code":200,"description":"Normal"},"approximate_count_lower_bound":1000,"approximate_count_upper_bound":1400,"id":"120250000000000002"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000003?fields=delivery_status%2Coperation_status%2Capproximate_count_lower_bound%2Capproximate_count_upper_bound
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":5.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":200,"description":"The audience is ready for use."},"operation_status":{"code":200,"description":"Normal"},"approximate_count_lower_bound":1000,"approximate_count_upper_bound":1300,"id":"120250000000000003"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000004?fields=delivery_status%2Coperation_status%2Capproximate_count_lower_bound%2Capproximate_count_upper_bound
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":6.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":200,"description":"The audience is ready for use."},"operation_status":{"code":200,"description":"Normal"},"approximate_count_lower_bound":1000,"approximate_count_upper_bound":1400,"id":"120250000000000004"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/adimages
    body: bytes=REDACTED
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":11.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":5,"total_cputime":5,"total_time":5,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"images":{"bytes":{"hash":"f62ea89e4f3a3511798707c286aa5f04"}}}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/adcreatives
    body: name=a38fade6936-p1-c1&object_story_spec=%7B%22link_data%22%3A%7B%22call_to_action%22%3A%7B%22type%22%3A%22LEARN_MORE%22%7D%2C%22image_hash%22%3A%22f62ea89e4f3a3511798707c286aa5f04%22%2C%22link%22%3A%22https%3A%2F%2Fexample.org%2Fsupervisor%22%2C%22message%22%3A%22Lead+a+day+shift.+Full+benefits+from+your+first+week.%22%2C%22name%22%3A%22Warehouse+supervisor+wanted%22%7D%2C%22page_id%22%3A%222020202020%22%7D&contextual_multi_ads=%7B%22enroll_status%22%3A%22OPT_OUT%22%7D&degrees_of_freedom_spec=%7B%22creative_features_spec%22%3A%7B%22adapt_to_placement%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22add_text_overlay%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22creative_stickers%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22description_automation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22enhance_cta%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_animation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_background_gen%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_brightness_and_contrast%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_templates%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_text_translation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_touchups%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_uncrop%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22inline_comment%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22media_type_automation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22pac_relaxation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22product_browsing%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22product_extensions%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22replace_media_text%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22reveal_details_over_time%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22text_optimizations%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22text_translation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22translate_voiceover%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22video_auto_crop%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22video_filtering%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22video_uncrop%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%7D%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":16.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":5,"total_cputime":5,"total_time":5,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000006"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/adcreatives
    body: name=a38fade6936-p1-c2&object_story_spec=%7B%22link_data%22%3A%7B%22call_to_action%22%3A%7B%22type%22%3A%22LEARN_MORE%22%7D%2C%22image_hash%22%3A%22f62ea89e4f3a3511798707c286aa5f04%22%2C%22link%22%3A%22https%3A%2F%2Fexample.org%2Fjobs%22%2C%22message%22%3A%22Openings+of+every+kind%2C+updated+daily.%22%2C%22name%22%3A%22Find+a+job+near+you%22%7D%2C%22page_id%22%3A%222020202020%22%7D&contextual_multi_ads=%7B%22enroll_status%22%3A%22OPT_OUT%22%7D&degrees_of_freedom_spec=%7B%22creative_features_spec%22%3A%7B%22adapt_to_placement%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22add_text_overlay%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22creative_stickers%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22description_automation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22enhance_cta%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_animation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_background_gen%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_brightness_and_contrast%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_templates%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_text_translation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_touchups%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_uncrop%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22inline_comment%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22media_type_automation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22pac_relaxation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22product_browsing%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22product_extensions%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22replace_media_text%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22reveal_details_over_time%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22text_optimizations%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22text_translation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22translate_voiceover%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22video_auto_crop%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22video_filtering%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22video_uncrop%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%7D%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":21.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":5,"total_cputime":5,"total_time":5,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000007"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/campaigns
    body: name=a38fade6936-p1&status=PAUSED&objective=OUTCOME_TRAFFIC&special_ad_categories=%5B%22EMPLOYMENT%22%5D&special_ad_category_country=%5B%22US%22%5D&is_adset_budget_sharing_enabled=false
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":26.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":6,"total_cputime":6,"total_time":6,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000008"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/adsets
    body: name=a38fade6936-p1-ad1-r1&status=ACTIVE&campaign_id=120250000000000008&lifetime_budget=800&start_time=1770215820&end_time=1770259020&billing_event=IMPRESSIONS&optimization_goal=LINK_CLICKS&bid_strategy=LOWEST_COST_WITHOUT_CAP&targeting=%7B%22age_max%22%3A65%2C%22age_min%22%3A18%2C%22custom_audiences%22%3A%5B%7B%22id%22%3A%22120250000000000001%22%7D%5D%2C%22facebook_positions%22%3A%5B%22feed%22%5D%2C%22geo_locations%22%3A%7B%22countries%22%3A%5B%22US%22%5D%7D%2C%22publisher_platforms%22%3A%5B%22facebook%22%5D%2C%22targeting_automation%22%3A%7B%22advantage_audience%22%3A0%7D%2C%22targeting_relaxation_types%22%3A%7B%22custom_audience%22%3A0%2C%22lookalike%22%3A0%7D%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":31.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":6,"total_cputime":6,"total_time":6,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000009"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/ads
    body: name=a38fade6936-p1-ad1-r1&status=ACTIVE&adset_id=120250000000000009&creative=%7B%22creative_id%22%3A%22120250000000000006%22%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":36.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":6,"total_cputime":6,"total_time":6,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000010"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/adsets
    body: name=a38fade6936-p1-ad2-r1&status=ACTIVE&campaign_id=120250000000000008&lifetime_budget=800&start_time=1770215820&end_time=1770259020&billing_event=IMPRESSIONS&optimization_goal=LINK_CLICKS&bid_strategy=LOWEST_COST_WITHOUT_CAP&targeting=%7B%22age_max%22%3A65%2C%22age_min%22%3A18%2C%22custom_audiences%22%3A%5B%7B%22id%22%3A%22120250000000000001%22%7D%5D%2C%22facebook_positions%22%3A%5B%22feed%22%5D%2C%22geo_locations%22%3A%7B%22countries%22%3A%5B%22US%22%5D%7D%2C%22publisher_platforms%22%3A%5B%22facebook%22%5D%2C%22targeting_automation%22%3A%7B%22advantage_audience%22%3A0%7D%2C%22targeting_relaxation_types%22%3A%7B%22custom_audience%22%3A0%2C%22lookalike%22%3A0%7D%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":41.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":7,"total_cputime":7,"total_time":7,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000011"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/ads
    body: name=a38fade6936-p1-ad2-r1&status=ACTIVE&adset_id=120250000000000011&creative=%7B%22creative_id%22%3A%22120250000000000007%22%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":46.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":7,"total_cputime":7,"total_time":7,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000012"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/adsets
    body: name=a38fade6936-p1-ad1-r2&status=ACTIVE&campaign_id=120250000000000008&lifetime_budget=800&start_time=1770215820&end_time=1770259020&billing_event=IMPRESSIONS&optimization_goal=LINK_CLICKS&bid_strategy=LOWEST_COST_WITHOUT_CAP&targeting=%7B%22age_max%22%3A65%2C%22age_min%22%3A18%2C%22custom_audiences%22%3A%5B%7B%22id%22%3A%22120250000000000002%22%7D%5D%2C%22facebook_positions%22%3A%5B%22feed%22%5D%2C%22geo_locations%22%3A%7B%22countries%22%3A%5B%22US%22%5D%7D%2C%22publisher_platforms%22%3A%5B%22facebook%22%5D%2C%22targeting_automation%22%3A%7B%22advantage_audience%22%3A0%7D%2C%22targeting_relaxation_types%22%3A%7B%22custom_audience%22%3A0%2C%22lookalike%22%3A0%7D%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":51.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":7,"total_cputime":7,"total_time":7,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000013"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/ads
    body: name=a38fade6936-p1-ad1-r2&status=ACTIVE&adset_id=120250000000000013&creative=%7B%22creative_id%22%3A%22120250000000000006%22%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":56.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":8,"total_cputime":8,"total_time":8,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000014"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/adsets
    body: name=a38fade6936-p1-ad2-r2&status=ACTIVE&campaign_id=120250000000000008&lifetime_budget=800&start_time=1770215820&end_time=1770259020&billing_event=IMPRESSIONS&optimization_goal=LINK_CLICKS&bid_strategy=LOWEST_COST_WITHOUT_CAP&targeting=%7B%22age_max%22%3A65%2C%22age_min%22%3A18%2C%22custom_audiences%22%3A%5B%7B%22id%22%3A%22120250000000000002%22%7D%5D%2C%22facebook_positions%22%3A%5B%22feed%22%5D%2C%22geo_locations%22%3A%7B%22countries%22%3A%5B%22US%22%5D%7D%2C%22publisher_platforms%22%3A%5B%22facebook%22%5D%2C%22targeting_automation%22%3A%7B%22advantage_audience%22%3A0%7D%2C%22targeting_relaxation_types%22%3A%7B%22custom_audience%22%3A0%2C%22lookalike%22%3A0%7D%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":61.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":8,"total_cputime":8,"total_time":8,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000015"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/ads
    body: name=a38fade6936-p1-ad2-r2&status=ACTIVE&adset_id=120250000000000015&creative=%7B%22creative_id%22%3A%22120250000000000007%22%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":66.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":8,"total_cputime":8,"total_time":8,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000016"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/adsets
    body: name=a38fade6936-p1-ad1-r3&status=ACTIVE&campaign_id=120250000000000008&lifetime_budget=800&start_time=1770215820&end_time=1770259020&billing_event=IMPRESSIONS&optimization_goal=LINK_CLICKS&bid_strategy=LOWEST_COST_WITHOUT_CAP&targeting=%7B%22age_max%22%3A65%2C%22age_min%22%3A18%2C%22custom_audiences%22%3A%5B%7B%22id%22%3A%22120250000000000003%22%7D%5D%2C%22facebook_positions%22%3A%5B%22feed%22%5D%2C%22geo_locations%22%3A%7B%22countries%22%3A%5B%22US%22%5D%7D%2C%22publisher_platforms%22%3A%5B%22facebook%22%5D%2C%22targeting_automation%22%3A%7B%22advantage_audience%22%3A0%7D%2C%22targeting_relaxation_types%22%3A%7B%22custom_audience%22%3A0%2C%22lookalike%22%3A0%7D%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":71.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":9,"total_cputime":9,"total_time":9,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000017"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/ads
    body: name=a38fade6936-p1-ad1-r3&status=ACTIVE&adset_id=120250000000000017&creative=%7B%22creative_id%22%3A%22120250000000000006%22%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":76.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":9,"total_cputime":9,"total_time":9,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000018"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/adsets
    body: name=a38fade6936-p1-ad2-r3&status=ACTIVE&campaign_id=120250000000000008&lifetime_budget=800&start_time=1770215820&end_time=1770259020&billing_event=IMPRESSIONS&optimization_goal=LINK_CLICKS&bid_strategy=LOWEST_COST_WITHOUT_CAP&targeting=%7B%22age_max%22%3A65%2C%22age_min%22%3A18%2C%22custom_audiences%22%3A%5B%7B%22id%22%3A%22120250000000000003%22%7D%5D%2C%22facebook_positions%22%3A%5B%22feed%22%5D%2C%22geo_locations%22%3A%7B%22countries%22%3A%5B%22US%22%5D%7D%2C%22publisher_platforms%22%3A%5B%22facebook%22%5D%2C%22targeting_automation%22%3A%7B%22advantage_audience%22%3A0%7D%2C%22targeting_relaxation_types%22%3A%7B%22custom_audience%22%3A0%2C%22lookalike%22%3A0%7D%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":81.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":9,"total_cputime":9,"total_time":9,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000019"}'
- at: '2026-01-05T14:41:10Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/ads
    body: name=a38fade6936-p1-ad2-r3&status=ACTIVE&adset_id=120250000000000019&creative=%7B%22creative_id%22%3A%22120250000000000007%22%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":5.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":10,"total_cputime":10,"total_time":10,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000020"}'
- at: '2026-01-05T14:41:10Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/adsets
    body: name=a38fade6936-p1-ad1-r4&status=ACTIVE&campaign_id=120250000000000008&lifetime_budget=800&start_time=1770215820&end_time=1770259020&billing_event=IMPRESSIONS&optimization_goal=LINK_CLICKS&bid_strategy=LOWEST_COST_WITHOUT_CAP&targeting=%7B%22age_max%22%3A65%2C%22age_min%22%3A18%2C%22custom_audiences%22%3A%5B%7B%22id%22%3A%22120250000000000004%22%7D%5D%2C%22facebook_positions%22%3A%5B%22feed%22%5D%2C%22geo_locations%22%3A%7B%22countries%22%3A%5B%22US%22%5D%7D%2C%22publisher_platforms%22%3A%5B%22facebook%22%5D%2C%22targeting_automation%22%3A%7B%22advantage_audience%22%3A0%7D%2C%22targeting_relaxation_types%22%3A%7B%22custom_audience%22%3A0%2C%22lookalike%22%3A0%7D%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":10.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":10,"total_cputime":10,"total_time":10,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000021"}'
- at: '2026-01-05T14:41:10Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/ads
    body: name=a38fade6936-p1-ad1-r4&status=ACTIVE&adset_id=120250000000000021&creative=%7B%22creative_id%22%3A%22120250000000000006%22%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":15.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":10,"total_cputime":10,"total_time":10,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000022"}'
- at: '2026-01-05T14:41:10Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/adsets
    body: name=a38fade6936-p1-ad2-r4&status=ACTIVE&campaign_id=120250000000000008&lifetime_budget=800&start_time=1770215820&end_time=1770259020&billing_event=IMPRESSIONS&optimization_goal=LINK_CLICKS&bid_strategy=LOWEST_COST_WITHOUT_CAP&targeting=%7B%22age_max%22%3A65%2C%22age_min%22%3A18%2C%22custom_audiences%22%3A%5B%7B%22id%22%3A%22120250000000000004%22%7D%5D%2C%22facebook_positions%22%3A%5B%22feed%22%5D%2C%22geo_locations%22%3A%7B%22countries%22%3A%5B%22US%22%5D%7D%2C%22publisher_platforms%22%3A%5B%22facebook%22%5D%2C%22targeting_automation%22%3A%7B%22advantage_audience%22%3A0%7D%2C%22targeting_relaxation_types%22%3A%7B%22custom_audience%22%3A0%2C%22lookalike%22%3A0%7D%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":20.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":11,"total_cputime":11,"total_time":11,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000023"}'
- at: '2026-01-05T14:41:10Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/ads
    body: name=a38fade6936-p1-ad2-r4&status=ACTIVE&adset_id=120250000000000023&creative=%7B%22creative_id%22%3A%22120250000000000007%22%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":25.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":11,"total_cputime":11,"total_time":11,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000024"}'
- at: '2026-01-05T14:41:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008?fields=status%2Cissues_info%2Cupdated_time%2Cobjective%2Cspecial_ad_categories%2Cis_adset_budget_sharing_enabled%2Cdaily_budget%2Clifetime_budget
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":26.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":11,"total_cputime":11,"total_time":11,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"status":"PAUSED","updated_time":"2026-01-05T09:36:05-0500","objective":"OUTCOME_TRAFFIC","special_ad_categories":["EMPLOYMENT"],"is_adset_budget_sharing_enabled":false,"id":"120250000000000008"}'
- at: '2026-01-05T14:41:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008/adsets?fields=status%2Cissues_info%2Cupdated_time%2Clifetime_budget%2Cdaily_budget%2Cstart_time%2Cend_time%2Cbilling_event%2Coptimization_goal%2Cbid_strategy%2Cvalue_rule_set_id%2Ctargeting&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":28.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":12,"total_cputime":12,"total_time":12,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000004","name":"a38fade6936-r4"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000023"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000004","name":"a38fade6936-r4"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000021"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000003","name":"a38fade6936-r3"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000019"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000003","name":"a38fade6936-r3"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000017"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"a38fade6936-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000015"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"a38fade6936-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000013"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"a38fade6936-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000011"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"a38fade6936-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000009"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:41:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008/ads?fields=status%2Cissues_info%2Cupdated_time%2Ceffective_status%2Cad_review_feedback%2Ccreative%2Cadset_id&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":30.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":12,"total_cputime":12,"total_time":12,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000007"},"adset_id":"120250000000000023","id":"120250000000000024"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000006"},"adset_id":"120250000000000021","id":"120250000000000022"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000007"},"adset_id":"120250000000000019","id":"120250000000000020"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000006"},"adset_id":"120250000000000017","id":"120250000000000018"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000007"},"adset_id":"120250000000000015","id":"120250000000000016"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000006"},"adset_id":"120250000000000013","id":"120250000000000014"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000007"},"adset_id":"120250000000000011","id":"120250000000000012"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000006"},"adset_id":"120250000000000009","id":"120250000000000010"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:41:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000006?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":31.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":12,"total_cputime":12,"total_time":12,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/supervisor","message":"Lead
        a day shift. Full benefits from your first week.","name":"Warehouse supervisor wanted","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000006"}'
- at: '2026-01-05T14:41:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000007?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":33.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":13,"total_cputime":13,"total_time":13,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/jobs","message":"Openings
        of every kind, updated daily.","name":"Find a job near you","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000007"}'
- at: '2026-01-05T14:42:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008?fields=status%2Cissues_info%2Cupdated_time%2Cobjective%2Cspecial_ad_categories%2Cis_adset_budget_sharing_enabled%2Cdaily_budget%2Clifetime_budget
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":35.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":13,"total_cputime":13,"total_time":13,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"status":"PAUSED","updated_time":"2026-01-05T09:36:05-0500","objective":"OUTCOME_TRAFFIC","special_ad_categories":["EMPLOYMENT"],"is_adset_budget_sharing_enabled":false,"id":"120250000000000008"}'
- at: '2026-01-05T14:42:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008/adsets?fields=status%2Cissues_info%2Cupdated_time%2Clifetime_budget%2Cdaily_budget%2Cstart_time%2Cend_time%2Cbilling_event%2Coptimization_goal%2Cbid_strategy%2Cvalue_rule_set_id%2Ctargeting&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":36.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":13,"total_cputime":13,"total_time":13,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000004","name":"a38fade6936-r4"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000023"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000004","name":"a38fade6936-r4"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000021"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000003","name":"a38fade6936-r3"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000019"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000003","name":"a38fade6936-r3"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000017"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"a38fade6936-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000015"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"a38fade6936-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000013"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"a38fade6936-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000011"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"a38fade6936-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000009"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:42:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008/ads?fields=status%2Cissues_info%2Cupdated_time%2Ceffective_status%2Cad_review_feedback%2Ccreative%2Cadset_id&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":38.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":14,"total_cputime":14,"total_time":14,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000007"},"adset_id":"120250000000000023","id":"120250000000000024"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000006"},"adset_id":"120250000000000021","id":"120250000000000022"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000007"},"adset_id":"120250000000000019","id":"120250000000000020"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000006"},"adset_id":"120250000000000017","id":"120250000000000018"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000007"},"adset_id":"120250000000000015","id":"120250000000000016"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000006"},"adset_id":"120250000000000013","id":"120250000000000014"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000007"},"adset_id":"120250000000000011","id":"120250000000000012"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000006"},"adset_id":"120250000000000009","id":"120250000000000010"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:42:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000006?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":40.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":14,"total_cputime":14,"total_time":14,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/supervisor","message":"Lead
        a day shift. Full benefits from your first week.","name":"Warehouse supervisor wanted","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000006"}'
- at: '2026-01-05T14:42:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000007?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":41.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":14,"total_cputime":14,"total_time":14,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/jobs","message":"Openings
        of every kind, updated daily.","name":"Find a job near you","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000007"}'
- at: '2026-01-05T14:44:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008?fields=status%2Cissues_info%2Cupdated_time%2Cobjective%2Cspecial_ad_categories%2Cis_adset_budget_sharing_enabled%2Cdaily_budget%2Clifetime_budget
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":43.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":15,"total_cputime":15,"total_time":15,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"status":"PAUSED","updated_time":"2026-01-05T09:36:05-0500","objective":"OUTCOME_TRAFFIC","special_ad_categories":["EMPLOYMENT"],"is_adset_budget_sharing_enabled":false,"id":"120250000000000008"}'
- at: '2026-01-05T14:44:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008/adsets?fields=status%2Cissues_info%2Cupdated_time%2Clifetime_budget%2Cdaily_budget%2Cstart_time%2Cend_time%2Cbilling_event%2Coptimization_goal%2Cbid_strategy%2Cvalue_rule_set_id%2Ctargeting&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":45.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":15,"total_cputime":15,"total_time":15,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000004","name":"a38fade6936-r4"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000023"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000004","name":"a38fade6936-r4"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000021"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000003","name":"a38fade6936-r3"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000019"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000003","name":"a38fade6936-r3"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000017"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"a38fade6936-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000015"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"a38fade6936-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000013"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"a38fade6936-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000011"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"a38fade6936-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000009"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:44:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008/ads?fields=status%2Cissues_info%2Cupdated_time%2Ceffective_status%2Cad_review_feedback%2Ccreative%2Cadset_id&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":46.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":15,"total_cputime":15,"total_time":15,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000007"},"adset_id":"120250000000000023","id":"120250000000000024"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000006"},"adset_id":"120250000000000021","id":"120250000000000022"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000007"},"adset_id":"120250000000000019","id":"120250000000000020"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000006"},"adset_id":"120250000000000017","id":"120250000000000018"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000007"},"adset_id":"120250000000000015","id":"120250000000000016"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000006"},"adset_id":"120250000000000013","id":"120250000000000014"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000007"},"adset_id":"120250000000000011","id":"120250000000000012"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000006"},"adset_id":"120250000000000009","id":"120250000000000010"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:44:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000006?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":48.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":16,"total_cputime":16,"total_time":16,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/supervisor","message":"Lead
        a day shift. Full benefits from your first week.","name":"Warehouse supervisor wanted","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000006"}'
- at: '2026-01-05T14:44:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000007?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":50.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":16,"total_cputime":16,"total_time":16,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/jobs","message":"Openings
        of every kind, updated daily.","name":"Find a job near you","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000007"}'
- at: '2026-01-05T14:48:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008?fields=status%2Cissues_info%2Cupdated_time%2Cobjective%2Cspecial_ad_categories%2Cis_adset_budget_sharing_enabled%2Cdaily_budget%2Clifetime_budget
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":10.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":16,"total_cputime":16,"total_time":16,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"status":"PAUSED","updated_time":"2026-01-05T09:36:05-0500","objective":"OUTCOME_TRAFFIC","special_ad_categories":["EMPLOYMENT"],"is_adset_budget_sharing_enabled":false,"id":"120250000000000008"}'
- at: '2026-01-05T14:48:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008/adsets?fields=status%2Cissues_info%2Cupdated_time%2Clifetime_budget%2Cdaily_budget%2Cstart_time%2Cend_time%2Cbilling_event%2Coptimization_goal%2Cbid_strategy%2Cvalue_rule_set_id%2Ctargeting&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":11.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":17,"total_cputime":17,"total_time":17,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000004","name":"a38fade6936-r4"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000023"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000004","name":"a38fade6936-r4"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000021"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000003","name":"a38fade6936-r3"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000019"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000003","name":"a38fade6936-r3"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000017"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"a38fade6936-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000015"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"a38fade6936-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000013"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"a38fade6936-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000011"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"a38fade6936-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000009"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:48:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008/ads?fields=status%2Cissues_info%2Cupdated_time%2Ceffective_status%2Cad_review_feedback%2Ccreative%2Cadset_id&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":13.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":17,"total_cputime":17,"total_time":17,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000007"},"adset_id":"120250000000000023","id":"120250000000000024"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000006"},"adset_id":"120250000000000021","id":"120250000000000022"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000007"},"adset_id":"120250000000000019","id":"120250000000000020"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000006"},"adset_id":"120250000000000017","id":"120250000000000018"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000007"},"adset_id":"120250000000000015","id":"120250000000000016"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000006"},"adset_id":"120250000000000013","id":"120250000000000014"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000007"},"adset_id":"120250000000000011","id":"120250000000000012"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000006"},"adset_id":"120250000000000009","id":"120250000000000010"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:48:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000006?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":15.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":17,"total_cputime":17,"total_time":17,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/supervisor","message":"Lead
        a day shift. Full benefits from your first week.","name":"Warehouse supervisor wanted","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000006"}'
- at: '2026-01-05T14:48:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000007?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":16.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":18,"total_cputime":18,"total_time":18,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/jobs","message":"Openings
        of every kind, updated daily.","name":"Find a job near you","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000007"}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008?fields=status%2Cissues_info%2Cupdated_time%2Cobjective%2Cspecial_ad_categories%2Cis_adset_budget_sharing_enabled%2Cdaily_budget%2Clifetime_budget
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":1.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":18,"total_cputime":18,"total_time":18,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"status":"PAUSED","updated_time":"2026-01-05T09:36:05-0500","objective":"OUTCOME_TRAFFIC","special_ad_categories":["EMPLOYMENT"],"is_adset_budget_sharing_enabled":false,"id":"120250000000000008"}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008/adsets?fields=status%2Cissues_info%2Cupdated_time%2Clifetime_budget%2Cdaily_budget%2Cstart_time%2Cend_time%2Cbilling_event%2Coptimization_goal%2Cbid_strategy%2Cvalue_rule_set_id%2Ctargeting&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":3.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":18,"total_cputime":18,"total_time":18,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000004","name":"a38fade6936-r4"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000023"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000004","name":"a38fade6936-r4"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000021"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000003","name":"a38fade6936-r3"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000019"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000003","name":"a38fade6936-r3"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000017"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"a38fade6936-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000015"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"a38fade6936-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000013"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"a38fade6936-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000011"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"a38fade6936-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000009"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008/ads?fields=status%2Cissues_info%2Cupdated_time%2Ceffective_status%2Cad_review_feedback%2Ccreative%2Cadset_id&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":5.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":19,"total_cputime":19,"total_time":19,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000007"},"adset_id":"120250000000000023","id":"120250000000000024"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000006"},"adset_id":"120250000000000021","id":"120250000000000022"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000007"},"adset_id":"120250000000000019","id":"120250000000000020"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000006"},"adset_id":"120250000000000017","id":"120250000000000018"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000007"},"adset_id":"120250000000000015","id":"120250000000000016"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000006"},"adset_id":"120250000000000013","id":"120250000000000014"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000007"},"adset_id":"120250000000000011","id":"120250000000000012"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000006"},"adset_id":"120250000000000009","id":"120250000000000010"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000006?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":6.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":19,"total_cputime":19,"total_time":19,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/supervisor","message":"Lead
        a day shift. Full benefits from your first week.","name":"Warehouse supervisor wanted","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000006"}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000007?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":8.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":19,"total_cputime":19,"total_time":19,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/jobs","message":"Openings
        of every kind, updated daily.","name":"Find a job near you","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000007"}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008?fields=status
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":10.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":20,"total_cputime":20,"total_time":20,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"status":"PAUSED","id":"120250000000000008"}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/120250000000000009
    body: start_time=1767626820&end_time=1767670020
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":15.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":20,"total_cputime":20,"total_time":20,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/120250000000000011
    body: start_time=1767626820&end_time=1767670020
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":20.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":20,"total_cputime":20,"total_time":20,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/120250000000000013
    body: start_time=1767626820&end_time=1767670020
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":25.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":21,"total_cputime":21,"total_time":21,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/120250000000000015
    body: start_time=1767626820&end_time=1767670020
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":30.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":21,"total_cputime":21,"total_time":21,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/120250000000000017
    body: start_time=1767626820&end_time=1767670020
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":35.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":21,"total_cputime":21,"total_time":21,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/120250000000000019
    body: start_time=1767626820&end_time=1767670020
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":40.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":22,"total_cputime":22,"total_time":22,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/120250000000000021
    body: start_time=1767626820&end_time=1767670020
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":45.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":22,"total_cputime":22,"total_time":22,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/120250000000000023
    body: start_time=1767626820&end_time=1767670020
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":50.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":22,"total_cputime":22,"total_time":22,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008?fields=status%2Cissues_info%2Cupdated_time%2Cobjective%2Cspecial_ad_categories%2Cis_adset_budget_sharing_enabled%2Cdaily_budget%2Clifetime_budget
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":51.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":23,"total_cputime":23,"total_time":23,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"status":"PAUSED","updated_time":"2026-01-05T09:36:05-0500","objective":"OUTCOME_TRAFFIC","special_ad_categories":["EMPLOYMENT"],"is_adset_budget_sharing_enabled":false,"id":"120250000000000008"}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008/adsets?fields=status%2Cissues_info%2Cupdated_time%2Clifetime_budget%2Cdaily_budget%2Cstart_time%2Cend_time%2Cbilling_event%2Coptimization_goal%2Cbid_strategy%2Cvalue_rule_set_id%2Ctargeting&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":53.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":23,"total_cputime":23,"total_time":23,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000004","name":"a38fade6936-r4"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000023"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000004","name":"a38fade6936-r4"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000021"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000003","name":"a38fade6936-r3"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000019"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000003","name":"a38fade6936-r3"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000017"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"a38fade6936-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000015"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"a38fade6936-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000013"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"a38fade6936-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000011"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"a38fade6936-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000009"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008/ads?fields=status%2Cissues_info%2Cupdated_time%2Ceffective_status%2Cad_review_feedback%2Ccreative%2Cadset_id&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":55.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":23,"total_cputime":23,"total_time":23,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000007"},"adset_id":"120250000000000023","id":"120250000000000024"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000006"},"adset_id":"120250000000000021","id":"120250000000000022"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000007"},"adset_id":"120250000000000019","id":"120250000000000020"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000006"},"adset_id":"120250000000000017","id":"120250000000000018"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000007"},"adset_id":"120250000000000015","id":"120250000000000016"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000006"},"adset_id":"120250000000000013","id":"120250000000000014"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000007"},"adset_id":"120250000000000011","id":"120250000000000012"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000006"},"adset_id":"120250000000000009","id":"120250000000000010"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000006?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":56.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":24,"total_cputime":24,"total_time":24,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/supervisor","message":"Lead
        a day shift. Full benefits from your first week.","name":"Warehouse supervisor wanted","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000006"}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000007?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":58.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":24,"total_cputime":24,"total_time":24,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/jobs","message":"Openings
        of every kind, updated daily.","name":"Find a job near you","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000007"}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/120250000000000008
    body: status=ACTIVE
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":63.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":24,"total_cputime":24,"total_time":24,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008?fields=status%2Cissues_info%2Cupdated_time%2Cobjective%2Cspecial_ad_categories%2Cis_adset_budget_sharing_enabled%2Cdaily_budget%2Clifetime_budget
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":65.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":25,"total_cputime":25,"total_time":25,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","objective":"OUTCOME_TRAFFIC","special_ad_categories":["EMPLOYMENT"],"is_adset_budget_sharing_enabled":false,"id":"120250000000000008"}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008/adsets?fields=status%2Cissues_info%2Cupdated_time%2Clifetime_budget%2Cdaily_budget%2Cstart_time%2Cend_time%2Cbilling_event%2Coptimization_goal%2Cbid_strategy%2Cvalue_rule_set_id%2Ctargeting&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":66.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":25,"total_cputime":25,"total_time":25,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000004","name":"a38fade6936-r4"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000023"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000004","name":"a38fade6936-r4"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000021"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000003","name":"a38fade6936-r3"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000019"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000003","name":"a38fade6936-r3"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000017"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"a38fade6936-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000015"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"a38fade6936-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000013"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"a38fade6936-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000011"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"a38fade6936-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000009"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008/ads?fields=status%2Cissues_info%2Cupdated_time%2Ceffective_status%2Cad_review_feedback%2Ccreative%2Cadset_id&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":68.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":25,"total_cputime":25,"total_time":25,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000007"},"adset_id":"120250000000000023","id":"120250000000000024"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000006"},"adset_id":"120250000000000021","id":"120250000000000022"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000007"},"adset_id":"120250000000000019","id":"120250000000000020"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000006"},"adset_id":"120250000000000017","id":"120250000000000018"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000007"},"adset_id":"120250000000000015","id":"120250000000000016"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000006"},"adset_id":"120250000000000013","id":"120250000000000014"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000007"},"adset_id":"120250000000000011","id":"120250000000000012"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000006"},"adset_id":"120250000000000009","id":"120250000000000010"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T15:01:15Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000006?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":1.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":21,"total_cputime":21,"total_time":21,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/supervisor","message":"Lead
        a day shift. Full benefits from your first week.","name":"Warehouse supervisor wanted","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000006"}'
- at: '2026-01-05T15:01:15Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000007?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":3.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":21,"total_cputime":21,"total_time":21,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/jobs","message":"Openings
        of every kind, updated daily.","name":"Find a job near you","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000007"}'
- at: '2026-01-05T21:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008?fields=status%2Cissues_info%2Cupdated_time%2Cobjective%2Cspecial_ad_categories%2Cis_adset_budget_sharing_enabled%2Cdaily_budget%2Clifetime_budget
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":1.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","objective":"OUTCOME_TRAFFIC","special_ad_categories":["EMPLOYMENT"],"is_adset_budget_sharing_enabled":false,"id":"120250000000000008"}'
- at: '2026-01-05T21:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008/adsets?fields=status%2Cissues_info%2Cupdated_time%2Clifetime_budget%2Cdaily_budget%2Cstart_time%2Cend_time%2Cbilling_event%2Coptimization_goal%2Cbid_strategy%2Cvalue_rule_set_id%2Ctargeting&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":3.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000004","name":"a38fade6936-r4"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000023"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000004","name":"a38fade6936-r4"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000021"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000003","name":"a38fade6936-r3"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000019"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000003","name":"a38fade6936-r3"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000017"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"a38fade6936-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000015"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"a38fade6936-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000013"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"a38fade6936-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000011"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"a38fade6936-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000009"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T21:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008/ads?fields=status%2Cissues_info%2Cupdated_time%2Ceffective_status%2Cad_review_feedback%2Ccreative%2Cadset_id&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":5.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000007"},"adset_id":"120250000000000023","id":"120250000000000024"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000006"},"adset_id":"120250000000000021","id":"120250000000000022"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000007"},"adset_id":"120250000000000019","id":"120250000000000020"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000006"},"adset_id":"120250000000000017","id":"120250000000000018"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000007"},"adset_id":"120250000000000015","id":"120250000000000016"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000006"},"adset_id":"120250000000000013","id":"120250000000000014"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000007"},"adset_id":"120250000000000011","id":"120250000000000012"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000006"},"adset_id":"120250000000000009","id":"120250000000000010"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T21:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000006?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":6.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/supervisor","message":"Lead
        a day shift. Full benefits from your first week.","name":"Warehouse supervisor wanted","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000006"}'
- at: '2026-01-05T21:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000007?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":8.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/jobs","message":"Openings
        of every kind, updated daily.","name":"Find a job near you","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000007"}'
- at: '2026-01-05T21:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008/insights?fields=ad_id%2Creach%2Cimpressions%2Cspend&level=ad&breakdowns=region&time_range=%7B%22since%22%3A%222026-01-04%22%2C%22until%22%3A%222026-01-07%22%7D&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":10.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_insights","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"ad_id":"120250000000000010","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"79","impressions":"99","spend":"1.65","region":"Florida"},{"ad_id":"120250000000000010","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"104","impressions":"130","spend":"2.18","region":"North
        Carolina"},{"ad_id":"120250000000000012","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"91","impressions":"112","spend":"1.86","region":"Florida"},{"ad_id":"120250000000000012","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"92","impressions":"118","spend":"1.97","region":"North
        Carolina"},{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"100","impressions":"130","spend":"2.42","region":"Florida"},{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"56","impressions":"75","spend":"1.41","region":"North
        Carolina"},{"ad_id":"120250000000000016","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"108","impressions":"130","spend":"1.95","region":"Florida"},{"ad_id":"120250000000000016","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"87","impressions":"125","spend":"1.88","region":"North
        Carolina"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"65","impressions":"77","spend":"1.43","region":"Florida"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"106","impressions":"129","spend":"2.40","region":"North
        Carolina"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"78","impressions":"99","spend":"2.03","region":"Florida"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"75","impressions":"87","spend":"1.80","region":"North
        Carolina"},{"ad_id":"120250000000000022","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"93","impressions":"115","spend":"2.24","region":"Florida"},{"ad_id":"120250000000000022","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"63","impressions":"81","spend":"1.59","region":"North
        Carolina"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"79","impressions":"108","spend":"1.93","region":"Florida"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"76","impressions":"106","spend":"1.90","region":"North
        Carolina"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T21:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008/insights?fields=ad_id%2Creach%2Cimpressions%2Cspend&level=ad&time_range=%7B%22since%22%3A%222026-01-04%22%2C%22until%22%3A%222026-01-07%22%7D&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":11.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_insights","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"ad_id":"120250000000000010","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"184","impressions":"229","spend":"3.83"},{"ad_id":"120250000000000012","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"183","impressions":"230","spend":"3.83"},{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"156","impressions":"205","spend":"3.83"},{"ad_id":"120250000000000016","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"197","impressions":"255","spend":"3.83"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"171","impressions":"206","spend":"3.83"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"153","impressions":"186","spend":"3.83"},{"ad_id":"120250000000000022","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"156","impressions":"196","spend":"3.83"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"154","impressions":"214","spend":"3.83"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-06T03:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008?fields=status%2Cissues_info%2Cupdated_time%2Cobjective%2Cspecial_ad_categories%2Cis_adset_budget_sharing_enabled%2Cdaily_budget%2Clifetime_budget
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":1.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","objective":"OUTCOME_TRAFFIC","special_ad_categories":["EMPLOYMENT"],"is_adset_budget_sharing_enabled":false,"id":"120250000000000008"}'
- at: '2026-01-06T03:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008/adsets?fields=status%2Cissues_info%2Cupdated_time%2Clifetime_budget%2Cdaily_budget%2Cstart_time%2Cend_time%2Cbilling_event%2Coptimization_goal%2Cbid_strategy%2Cvalue_rule_set_id%2Ctargeting&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":3.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000004","name":"a38fade6936-r4"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000023"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000004","name":"a38fade6936-r4"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000021"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000003","name":"a38fade6936-r3"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000019"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000003","name":"a38fade6936-r3"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000017"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"a38fade6936-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000015"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"a38fade6936-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000013"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"a38fade6936-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000011"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"a38fade6936-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000009"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-06T03:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008/ads?fields=status%2Cissues_info%2Cupdated_time%2Ceffective_status%2Cad_review_feedback%2Ccreative%2Cadset_id&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":5.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000007"},"adset_id":"120250000000000023","id":"120250000000000024"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000006"},"adset_id":"120250000000000021","id":"120250000000000022"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000007"},"adset_id":"120250000000000019","id":"120250000000000020"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000006"},"adset_id":"120250000000000017","id":"120250000000000018"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000007"},"adset_id":"120250000000000015","id":"120250000000000016"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000006"},"adset_id":"120250000000000013","id":"120250000000000014"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000007"},"adset_id":"120250000000000011","id":"120250000000000012"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000006"},"adset_id":"120250000000000009","id":"120250000000000010"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-06T03:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000006?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":6.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/supervisor","message":"Lead
        a day shift. Full benefits from your first week.","name":"Warehouse supervisor wanted","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000006"}'
- at: '2026-01-06T03:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000007?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":8.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/jobs","message":"Openings
        of every kind, updated daily.","name":"Find a job near you","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000007"}'
- at: '2026-01-06T03:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008/insights?fields=ad_id%2Creach%2Cimpressions%2Cspend&level=ad&breakdowns=region&time_range=%7B%22since%22%3A%222026-01-04%22%2C%22until%22%3A%222026-01-07%22%7D&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":10.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_insights","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"ad_id":"120250000000000010","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"139","impressions":"172","spend":"2.93","region":"Florida"},{"ad_id":"120250000000000010","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"224","impressions":"287","spend":"4.90","region":"North
        Carolina"},{"ad_id":"120250000000000012","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"165","impressions":"205","spend":"3.59","region":"Florida"},{"ad_id":"120250000000000012","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"186","impressions":"241","spend":"4.24","region":"North
        Carolina"},{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"201","impressions":"258","spend":"4.63","region":"Florida"},{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"133","impressions":"178","spend":"3.20","region":"North
        Carolina"},{"ad_id":"120250000000000016","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"214","impressions":"282","spend":"4.26","region":"Florida"},{"ad_id":"120250000000000016","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"176","impressions":"236","spend":"3.57","region":"North
        Carolina"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"111","impressions":"136","spend":"2.74","region":"Florida"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"206","impressions":"252","spend":"5.09","region":"North
        Carolina"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"178","impressions":"232","spend":"4.01","region":"Florida"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"179","impressions":"221","spend":"3.82","region":"North
        Carolina"},{"ad_id":"120250000000000022","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"202","impressions":"248","spend":"4.47","region":"Florida"},{"ad_id":"120250000000000022","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"143","impressions":"186","spend":"3.36","region":"North
        Carolina"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"176","impressions":"245","spend":"4.22","region":"Florida"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"154","impressions":"209","spend":"3.61","region":"North
        Carolina"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-06T03:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008/insights?fields=ad_id%2Creach%2Cimpressions%2Cspend&level=ad&time_range=%7B%22since%22%3A%222026-01-04%22%2C%22until%22%3A%222026-01-07%22%7D&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":11.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_insights","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"ad_id":"120250000000000010","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"363","impressions":"459","spend":"7.83"},{"ad_id":"120250000000000012","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"354","impressions":"446","spend":"7.83"},{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"335","impressions":"436","spend":"7.83"},{"ad_id":"120250000000000016","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"389","impressions":"518","spend":"7.83"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"315","impressions":"388","spend":"7.83"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"358","impressions":"453","spend":"7.83"},{"ad_id":"120250000000000022","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"347","impressions":"434","spend":"7.83"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"332","impressions":"454","spend":"7.83"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008/insights?fields=ad_id%2Creach%2Cimpressions%2Cspend&level=ad&breakdowns=region&time_range=%7B%22since%22%3A%222026-01-04%22%2C%22until%22%3A%222026-01-07%22%7D&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":1.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_insights","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"ad_id":"120250000000000010","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"141","impressions":"175","spend":"2.97","region":"Florida"},{"ad_id":"120250000000000010","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"227","impressions":"295","spend":"5.03","region":"North
        Carolina"},{"ad_id":"120250000000000012","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"166","impressions":"210","spend":"3.70","region":"Florida"},{"ad_id":"120250000000000012","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"191","impressions":"244","spend":"4.30","region":"North
        Carolina"},{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"205","impressions":"266","spend":"4.75","region":"Florida"},{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"137","impressions":"182","spend":"3.25","region":"North
        Carolina"},{"ad_id":"120250000000000016","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"221","impressions":"290","spend":"4.36","region":"Florida"},{"ad_id":"120250000000000016","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"179","impressions":"242","spend":"3.64","region":"North
        Carolina"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"118","impressions":"145","spend":"2.80","region":"Florida"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"215","impressions":"269","spend":"5.20","region":"North
        Carolina"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"180","impressions":"235","spend":"4.03","region":"Florida"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"187","impressions":"231","spend":"3.97","region":"North
        Carolina"},{"ad_id":"120250000000000022","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"205","impressions":"253","spend":"4.56","region":"Florida"},{"ad_id":"120250000000000022","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"147","impressions":"190","spend":"3.44","region":"North
        Carolina"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"180","impressions":"255","spend":"4.35","region":"Florida"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"159","impressions":"213","spend":"3.65","region":"North
        Carolina"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008/insights?fields=ad_id%2Creach%2Cimpressions%2Cspend&level=ad&time_range=%7B%22since%22%3A%222026-01-04%22%2C%22until%22%3A%222026-01-07%22%7D&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":3.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_insights","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"ad_id":"120250000000000010","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"368","impressions":"470","spend":"8.00"},{"ad_id":"120250000000000012","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"357","impressions":"454","spend":"8.00"},{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"342","impressions":"448","spend":"8.00"},{"ad_id":"120250000000000016","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"400","impressions":"532","spend":"8.00"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"333","impressions":"414","spend":"8.00"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"367","impressions":"466","spend":"8.00"},{"ad_id":"120250000000000022","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"352","impressions":"443","spend":"8.00"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"339","impressions":"468","spend":"8.00"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: POST
    uri: http://127.0.0.1:39299/v26.0/120250000000000008
    body: status=PAUSED
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":8.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008?fields=status
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":10.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"status":"PAUSED","id":"120250000000000008"}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/customaudiences?fields=id%2Cname&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":11.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"id":"120250000000000004","name":"a38fade6936-r4"},{"id":"120250000000000003","name":"a38fade6936-r3"},{"id":"120250000000000002","name":"a38fade6936-r2"},{"id":"120250000000000001","name":"a38fade6936-r1"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/adcreatives?fields=id%2Cname&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":13.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"id":"120250000000000007","name":"a38fade6936-p1-c2"},{"id":"120250000000000006","name":"a38fade6936-p1-c1"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/act_1010101010/campaigns?fields=status%2Cid%2Cname%2Cstop_time&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":15.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"PAUSED","id":"120250000000000008","name":"a38fade6936-p1","stop_time":"2026-01-05T22:27:00-0500"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008/adsets?fields=status%2Cid%2Cname%2Cstart_time%2Cend_time&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":16.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","id":"120250000000000023","name":"a38fade6936-p1-ad2-r4","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500"},{"status":"ACTIVE","id":"120250000000000021","name":"a38fade6936-p1-ad1-r4","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500"},{"status":"ACTIVE","id":"120250000000000019","name":"a38fade6936-p1-ad2-r3","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500"},{"status":"ACTIVE","id":"120250000000000017","name":"a38fade6936-p1-ad1-r3","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500"},{"status":"ACTIVE","id":"120250000000000015","name":"a38fade6936-p1-ad2-r2","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500"},{"status":"ACTIVE","id":"120250000000000013","name":"a38fade6936-p1-ad1-r2","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500"},{"status":"ACTIVE","id":"120250000000000011","name":"a38fade6936-p1-ad2-r1","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500"},{"status":"ACTIVE","id":"120250000000000009","name":"a38fade6936-p1-ad1-r1","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008/ads?fields=id%2Cname%2Ccreative&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":18.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":2,"total_cputime":2,"total_time":2,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"id":"120250000000000024","name":"a38fade6936-p1-ad2-r4","creative":{"id":"120250000000000007"}},{"id":"120250000000000022","name":"a38fade6936-p1-ad1-r4","creative":{"id":"120250000000000006"}},{"id":"120250000000000020","name":"a38fade6936-p1-ad2-r3","creative":{"id":"120250000000000007"}},{"id":"120250000000000018","name":"a38fade6936-p1-ad1-r3","creative":{"id":"120250000000000006"}},{"id":"120250000000000016","name":"a38fade6936-p1-ad2-r2","creative":{"id":"120250000000000007"}},{"id":"120250000000000014","name":"a38fade6936-p1-ad1-r2","creative":{"id":"120250000000000006"}},{"id":"120250000000000012","name":"a38fade6936-p1-ad2-r1","creative":{"id":"120250000000000007"}},{"id":"120250000000000010","name":"a38fade6936-p1-ad1-r1","creative":{"id":"120250000000000006"}}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/120250000000000008/insights?fields=ad_id%2Creach%2Cimpressions%2Cspend&level=ad&time_range=%7B%22since%22%3A%222026-01-04%22%2C%22until%22%3A%222026-01-06%22%7D&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":20.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_insights","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"ad_id":"120250000000000010","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"368","impressions":"470","spend":"8.00"},{"ad_id":"120250000000000012","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"357","impressions":"454","spend":"8.00"},{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"342","impressions":"448","spend":"8.00"},{"ad_id":"120250000000000016","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"400","impressions":"532","spend":"8.00"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"333","impressions":"414","spend":"8.00"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"367","impressions":"466","spend":"8.00"},{"ad_id":"120250000000000022","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"352","impressions":"443","spend":"8.00"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"339","impressions":"468","spend":"8.00"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:39299/v26.0/act_1010101010?fields=account_status
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":21.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":2,"total_cputime":2,"total_time":2,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"account_status":1,"id":"act_1010101010"}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: DELETE
    uri: http://127.0.0.1:39299/v26.0/120250000000000008
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":26.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":2,"total_cputime":2,"total_time":2,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: DELETE
    uri: http://127.0.0.1:39299/v26.0/120250000000000001
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":31.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: DELETE
    uri: http://127.0.0.1:39299/v26.0/120250000000000002
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":36.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: DELETE
    uri: http://127.0.0.1:39299/v26.0/120250000000000003
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":41.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: DELETE
    uri: http://127.0.0.1:39299/v26.0/120250000000000004
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":46.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: DELETE
    uri: http://127.0.0.1:39299/v26.0/120250000000000006
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":51.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":3,"total_cputime":3,"total_time":3,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: DELETE
    uri: http://127.0.0.1:39299/v26.0/120250000000000007
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":56.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":3,"total_cputime":3,"total_time":3,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
