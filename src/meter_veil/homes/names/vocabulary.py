"""The words that suppliers use in the names of columns and registers.

A star stands for any letters and an underscore for a space. Case and accents do not count.
"""

EXPORT = """
    export* *inject* injek* injec* inyec* iniezion* immess* immission* *einspeis* eingespeist*
    *teruglever* teruggelever* terug invoed* feed_in feedin feed_out fed returned return received
    sold to_grid to_the_grid outflow surplus excedent* vertid* uberschuss* rucklief* lieferung
    abgabe inmat* innmat* utmating sald solgt myynti myyty verkkoon* oddan* oddaw* dodavk* pretok*
    betaplal* livrat* predan* oddaj* отдач* экспорт* експорт* εγχυσ* *売電* *上网* *송전*
    eltm
"""
IMPORT = """
    import importe imported imports importa* importe* offtake *afname afgenomen *bezug* bezogen*
    levering* geleverd* delivered purchas* bought from_grid from_the_grid inflow withdraw*
    prelev* preliev* soutir* uttag* uttak* kopt kjopt kobt osto ostettu verkosta* pobran* pobor*
    odber* vetelez* preuzet* prejet* импорт* імпорт* *買電* *购电* *수전* ellm grid_consum*
"""
SOLAR = """
    pv solar* *produc* *produk* *produz* prodott* generat* generac* gerac* *erzeug* opwek*
    opgewek* yield ertrag* photovolta* fotovolta* solaire* zonne* tuotanto vyrob* termel*
    генерац* παραγωγ* *発電* *发电* *발전*
"""
LOAD = """
    consum* consom* usage use used load demand *verbrauch* *verbruik* gebruik *forbruk* *forbrug*
    *kulutus* zuzyci* spotreb* fogyaszt* potros* porab* tuketim* tarbi* paterin* suvartoj*
    anvandning* lastgang потреблен* споживан* расход* καταναλωσ* *使用量* *消費* *用电* *用電*
    *사용량*
"""
HOME = "home house household haus huis maison casa"  # consumption, if the name says no more
GRID = "grid netz* mains"
NET = "net netto nett saldo balance bilan* minus"
# Numbers that are not the household's active electricity.
OTHER = """
    price* pric* cost* charges amount_due bill tax vat fee fees *preis* *kosten* *prijs* prix cout*
    montant* precio* coste* prezz* preco* custo* *pris *hinta* cena koszt* *kostnad* bedrag betrag
    eur euro euros gbp usd aud nzd cad chf sek nok dkk pln czk cent cents pence currency *料金*
    gas gaz gasverbr* erdgas* therm therms m_3 ccf water wasser* eau
    *temp *temperat* lampotila humidity weather co_2 carbon emission* percent* soc
    reactiv* reaktiv* reattiv* blind* induktiv* inductiv* kapazitiv* capacitiv* indukcyj*
    pojemnosc* apparent* schein* kvar* var varh kva kvah va
    volt* v spannung tension amp amps ampere* hz frequen* factor pf
    max maximum maximal* minimum battery batter* akku* forecast* prognos* predict*
    self autocons* eigenverbr* direktverbr* restnetz* eigendeck* powerwall biern*
"""
# Numbers that describe a row, unless a unit says otherwise.
DETAIL = """
    id no nr number *nummer numero serial* code ean mpan mprn nmi cups prm pod account* contract*
    status* quality qualit* flag* valid* estimated interval* duration* dauer length pas step
    year month week weekday hour hours minute* period* row version type
"""
# Columns that tell one meter or sensor from another.
IDENTITY = """
    entity* statistic_id sensor* meter meter_id meternummer serial* ean mpan mprn nmi cups prm pod
    lclid customer* household* site account* zahlpunkt* zahlernummer messlokation* obis* channel*
    kanal register* suffix contador compteur
"""
# Columns that say what a row measures.
KIND = """
    *type* *typ tipo art soort direction richting richtung flow category commodity service fuel
    product measure* grandeur description name code
"""
# Columns that judge a row, and the verdicts that make it no reading.
STATUS = "*status* *qualit* kvalit* laatu estado stato etat valid* note* remark* comment*"
INVALID = """
    invalid* missing error* faulty no_data no_value not_valid unavailable not_available ungultig*
    fehl* kein*_wert* kein*_daten ongeldig* ontbre* geen_gegevens manquant* puuttu* saknas brak
"""
TOTAL = "total* totaal sum* gesamt*"
# Shares of one total: tariff periods and phases.
PART = """
    off_peak on_peak mid_peak offpeak peak shoulder day night high low normal* normaal standard
    general anytime controlled economy dag nacht* tag hoog laag dal piek ht nt hochtarif*
    niedertarif* hp hc pleines creuses jour nuit punta llano valle vazio ponta cheias paiva yo natt
"""
NUMBERED_PART = "tarif* rate phase* fase* register zone electricity t l f p e b"
MIDDAY_RATE = "solar_sponge solar_soak* solar_saver"  # a price of import, despite the name
SEPARATE_CIRCUIT = "controlled"
COUNTER = """
    cumul* kumul* accumul* acumul* counter *stand *standen index indice odometer lifetime today
    daily meter_read* register_read* lectura* leitura* lettura* releve* *lukema* *stallning*
    показан*
"""
ENERGY = "*energ* volume* menge arbeit *電力量* *电量*"
POWER = "power *leistung* vermogen puissance potencia potenza effekt moc teho vykon мощност*"
VALUE = """
    value* valeur* valor* *wert waarde* *varde verdi vaerdi arvo wartosc hodnota ertek state
    reading* read quantity amount mean sum kvantitet mangd maara ilosc значен*
"""
FILLER = f"""
    total* totaal gesamt* active activ* ativa attiva wirk* actief electric* elektri* strom* stroom
    {GRID} {HOME} site meter sensor interval average avg of in the de du der
"""
NEUTRAL = f"{ENERGY} {POWER} {VALUE} {COUNTER} {FILLER} w kw mw wh kwh mwh watt* kilowatt*"
TIME = """
    *time* *date* *datum* *zeit* *tijd* hora* heure* horodat* fecha data ora orario giorno dia dato
    tid* *aika* czas cas godzina ido* day hour* period* moment epoch unix ts last_changed
    дата время *日時* *時刻* *日付* *时间* *日期*
"""
ORDINAL = """
    hour* hr he hh h hora* heure* ora uur stunde* time timme tunti godz* hodina period* interval*
    slot tijd zeit
"""
START = """
    start* begin* from von ab van vanaf debut inicio desde inizio dal dalle fra fran od alk* alku*
    poczat* kezd* начал* *開始* *开始*
"""
END = """
    end ending ends ended endtime enddate until till to bis ende endzeit* tot eind* fin final fim
    hasta fine alle til slut* do loppu* paatty* koniec vege he конец *終了* *结束*
"""
STATE_CHANGE = "last_changed last_updated"  # the times of Home Assistant's history
BOOKKEEPING = "creat* revis* updat* modif* insert* download* publish* bill*"
# Enedis's load curve marks the end of each interval, and does not say so.
END_BY_CUSTOM = "horodat* interval_end* period_end* hour_ending"

MONTHS = (
    "jan* ene* gen* sty* tammi*",
    "feb* fev* lut* helmi*",
    "mar marc* marz* mars marts maart mrt mrz maalis*",
    "apr* avr* abr* kwi* huhti*",
    "may* mai* mei mag* maj* touko*",
    "jun* juin giu* cze* kesa*",
    "jul* juil* lug* lip* heina*",
    "aug* aou* ago* sie* elo*",
    "sep* set* wrz* syys*",
    "oct* okt* ott* out* paz* loka*",
    "nov* lis* marras*",
    "dec* dez* dic* des* gru* joulu*",
)
# Abbreviations with several meanings (IST, CST, EST) are left to --timezone.
_ZONES = """
    z+0 utc+0 gmt+0 bst+1 wet+0 west+1 cet+1 cest+2 mez+1 mesz+2 eet+2 eest+3 awst+8 acst+9.5
    acdt+10.5 aest+10 aedt+11 nzst+12 nzdt+13
"""
ZONE_HOURS = {zone: float(hours) for zone, hours in (entry.split("+") for entry in _ZONES.split())}
